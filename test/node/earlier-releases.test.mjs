// Copies of different versions share a page. The other one is the first release, built from history.
/* global InPage, ShadowRetarget, First */
import { execFileSync } from 'node:child_process';
import chai from 'chai';
import { build } from 'esbuild';
import { SCRIPT, describeInChromiums } from './harness.mjs';
import { scratch } from './outside.mjs';

const RELEASE = 'afb90af';
const RELEASED = '/.cache/test/released.js';
const folder = scratch();

before(async () => {
  execFileSync('tar', ['-xC', folder], { input: execFileSync('git', ['archive', RELEASE, 'src']) });
  await build({
    entryPoints: [`${folder}/src/browser.ts`],
    outfile: `.${RELEASED}`,
    bundle: true,
    globalName: 'ShadowRetarget',
    target: 'chrome64',
    banner: { js: "'use strict';" },
  });
});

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
