// Older versions of webcomponentsjs. Their setups also run the standing test for harm.
/* global ShadowRetarget */
import chai from 'chai';
import { SCRIPT, describeUnharmed, webcomponents } from '../support/harness.mjs';

const { assert } = chai;

const UNKNOWN = ['1.2.7', '2.0.4', '2.2.1'];
const REPAIRED = ['1.3.3', '2.2.4', '2.2.10', '2.4.4', '2.6.0'];

function resize() {
  const log = [];
  window.addEventListener('resize', (event) => log.push(event.type));
  return [window.dispatchEvent(new Event('resize')), ...log];
}

function focusAndBlur() {
  const log = [];
  const input = document.body.appendChild(document.createElement('input'));
  for (const type of ['focus', 'blur']) {
    input.addEventListener(type, (event) => log.push(event.currentTarget === input));
    input[type]();
  }
  return log;
}

describeUnharmed('webcomponentsjs', ['chromium'], ({ browser, assertBoth }) => {
  const statuses = () => browser.evaluate(() => ShadowRetarget.diagnose().map((it) => it.status));

  for (const version of [...UNKNOWN, ...REPAIRED]) {
    for (const order of ['first', 'last']) {
      it(`${version}, loaded ${order}: the window dispatches, and an input hears its focus`, () =>
        assertBoth(
          [
            [true, 'resize'],
            [true, true],
          ],
          `() => [(${resize})(), (${focusAndBlur})()]`,
          { [order]: webcomponents(version) },
        ));
    }

    const isRepaired = REPAIRED.includes(version);
    it(`${version} is said to be ${isRepaired ? 'repaired' : 'unrepairable'}`, async () => {
      await browser.open([...webcomponents(version), SCRIPT]);
      const said = await statuses();
      assert.equal(said.includes('repaired'), isRepaired);
      assert.equal(said.includes('unrepairable'), !isRepaired);
    });
  }
});
