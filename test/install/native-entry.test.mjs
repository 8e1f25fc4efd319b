// The native script and entry under ShadyDOM, and beside full copies. The specs try the script alone.
/* global InPage, ShadowRetarget, Native */
import chai from 'chai';
import { buildSync } from 'esbuild';
import { SCRIPT, describeInChromiums, shadyDom } from '../support/harness.mjs';
import { buildRelease } from '../support/releases.mjs';

const { assert } = chai;
const FILE = '/dist/shadow-retarget.native.min.js';
const KEEP = 'window.Native = ShadowRetarget; installation = Native.install()';
const NATIVE = [FILE, KEEP];
const FULL_COPIES = {
  'this version': SCRIPT,
  'the last release': `/${buildRelease('a474f6c', 'browser', 'ShadowRetarget')}`,
};

const bundled = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
    target: 'chrome64',
  }).outputFiles[0].text;

/** What listeners around a shadow tree hear of one event from inside it. */
function hear() {
  const { h, a, b, log, names } = InPage.page('h{a b}');
  const wrap = (node) => window.ShadyDOM.wrapIfNeeded(node);
  for (const target of [a, h, document])
    for (const capture of [false, true]) {
      const listener = (event) => log.push(`${names([target, event.target])} ${capture}`);
      wrap(target).addEventListener('ping', listener, capture);
    }
  const removed = () => log.push('removed');
  wrap(a).addEventListener('ping', removed, true);
  wrap(a).removeEventListener('ping', removed, true);
  wrap(a).dispatchEvent(new MouseEvent('ping', { bubbles: true, composed: true }));
  wrap(a).dispatchEvent(new MouseEvent('ping', { bubbles: true, relatedTarget: b }));
  return log;
}

const retargeting = () => Native.diagnose().find(({ name }) => name === 'retargeting').status;
const hasLists = () => 'relatedTargets' in Event.prototype;

const STANDARD = [
  ...['document h true', 'h h true', 'a a true', 'a a false', 'h h false', 'document h false'],
  ...['a a true', 'a a false'],
];

describeInChromiums('the native script', (browser) => {
  afterEach(() => assert.deepEqual(browser.errors, []));

  async function assertRepaired() {
    assert.equal(await browser.evaluate(retargeting), 'repaired');
    assert.deepEqual(await browser.evaluate(hear), STANDARD);
  }

  it('has three functions on its global, and installs', async () => {
    await browser.open([FILE]);
    const names = await browser.evaluate(() => Object.keys(ShadowRetarget));
    assert.sameMembers(names, ['install', 'diagnose', 'setRelatedTargets']);
    assert.isTrue(await browser.evaluate(hasLists));
  });

  it('leaves lists out if its tag says so', async () => {
    await browser.open([`<script src="${FILE}" data-related-targets="false"></script>`]);
    assert.isFalse(await browser.evaluate(hasLists));
  });

  for (const settings of [{}, { noPatch: true }]) {
    const shady = shadyDom(settings);
    const orders = { before: [...NATIVE, ...shady], after: [...shady, ...NATIVE] };
    for (const [order, scripts] of Object.entries(orders)) {
      describe(`loaded ${order} ShadyDOM with ${JSON.stringify(settings)}`, () => {
        it('says unrepairable, and leaves events as ShadyDOM has them', async () => {
          await browser.open(shady);
          const unaided = await browser.evaluate(hear);
          await browser.open(scripts);
          assert.isFalse(await browser.evaluate(hasLists));
          assert.deepEqual(await browser.evaluate(hear), unaided);
          assert.deepEqual(await browser.evaluate(() => window.installation.repairs), []);
          assert.equal(await browser.evaluate(retargeting), 'unrepairable');
        });

        for (const [version, full] of Object.entries(FULL_COPIES)) {
          it(`gives way to a full copy of ${version}`, async () => {
            await browser.open([...scripts, full]);
            await assertRepaired();
          });
        }
      });
    }
  }

  // It may then have no patch through which to notice ShadyDOM as it loads.
  for (const [state, scripts] of Object.entries({
    'without lists': [`<script src="${FILE}" data-related-targets="false"></script>`, KEEP],
    uninstalled: [...NATIVE, 'installation.uninstall()'],
  })) {
    it(`${state} before ShadyDOM, says unrepairable, and gives way`, async () => {
      await browser.open([...scripts, ...shadyDom()]);
      assert.equal(await browser.evaluate(retargeting), 'unrepairable');
      for (const full of Object.values(FULL_COPIES)) {
        await browser.open([...scripts, ...shadyDom(), full]);
        await assertRepaired();
      }
    });
  }

  it('gives way to a full copy that came between it and ShadyDOM', async () => {
    await browser.open([...NATIVE, SCRIPT, ...shadyDom()]);
    await assertRepaired();
    assert.include(await browser.evaluate(() => window.installation.repairs), 'retargeting');
    await browser.evaluate(() => window.installation.uninstall());
    assert.isFalse(await browser.evaluate(hasLists));
  });

  for (const [version, full] of Object.entries(FULL_COPIES)) {
    it(`leaves an earlier full copy of ${version} its installation and its global`, async () => {
      await browser.open([full, ...NATIVE, ...shadyDom()]);
      await assertRepaired();
      assert.equal(await browser.evaluate(() => typeof ShadowRetarget.deepTarget), 'function');
    });
  }

  it('as an entry, keeps neither the ponyfill nor install of its bundle from ShadyDOM', async () => {
    const code = bundled(`import * as native from 'shadow-retarget/native';
      import * as full from 'shadow-retarget/install';
      import * as ponyfill from 'shadow-retarget/ponyfill';
      Object.assign(window, { Native: native, ShadowRetarget: { ...full, ...ponyfill } });`);
    await browser.open([...shadyDom(), code]);
    assert.equal(await browser.evaluate(retargeting), 'unrepairable');
    const heard = await browser.evaluate(() => {
      const { a, log, names } = InPage.page('h{a}');
      const listener = (event) => log.push(names([event.target]));
      ShadowRetarget.addEventListener(document, 'ping', listener, true);
      ShadowRetarget.dispatchEvent(a, new Event('ping', { composed: true }));
      ShadowRetarget.dispatchEvent(a, new Event('ping'));
      ShadowRetarget.removeEventListener(document, 'ping', listener, true);
      return [...log, ShadowRetarget.diagnose().find(({ name }) => name === 'retargeting').status];
    });
    assert.deepEqual(heard, ['h', 'present']);
    await browser.evaluate(() => void ShadowRetarget.install());
    await assertRepaired();
  });
});
