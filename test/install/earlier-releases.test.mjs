// Copies of different versions share a page. The other one is the first release, built from history.
/* global InPage, ShadowRetarget, First */
import chai from 'chai';
import { SCRIPT, describeInChromiums } from '../support/harness.mjs';
import { buildRelease } from '../support/releases.mjs';

const RELEASED = `/${buildRelease('afb90af', 'browser', 'ShadowRetarget')}`;

function useBothCopies() {
  const { h, a, b, p, log, names } = InPage.page('p h{a b}');
  for (const target of [a, h]) {
    const listener = (event) =>
      log.push(names([target, event.relatedTarget, ...event.relatedTargets]));
    target.addEventListener('ping', listener, true);
  }
  for (const copy of [First, ShadowRetarget]) {
    for (const list of [[b, null], [p]]) {
      const event = copy.setRelatedTargets(new MouseEvent('ping', { composed: true }), list);
      copy.dispatchEvent(a, event);
      log.push(names([event.target, ...event.relatedTargets]));
    }
  }
  return [First !== ShadowRetarget, First.install() === ShadowRetarget.install(), log];
}

describeInChromiums('beside the first release', (browser) => {
  for (const [order, [first, second]] of Object.entries({
    before: [RELEASED, SCRIPT],
    after: [SCRIPT, RELEASED],
  })) {
    it(`loaded ${order} this one, there is one installation, and lists from either work`, async () => {
      await browser.open([first, 'First = ShadowRetarget', second]);
      const heard = ['a b b null', 'null', 'h p p', 'a p p', 'h p'];
      chai.assert.deepEqual(await browser.evaluate(useBothCopies), [
        true,
        true,
        [...heard, ...heard],
      ]);
      chai.assert.deepEqual(browser.errors, []);
    });
  }
});
