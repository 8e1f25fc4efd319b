// zone.js, on which Angular runs, keeps its own lists of listeners and turns handlers into listeners.
/* global InPage, Zone */
import fs from 'node:fs';
import chai from 'chai';
import { build } from 'esbuild';
import { assertUnharmed } from '../harm/compare.mjs';
import { topics } from '../harm/topics.mjs';
import { packagePath } from '../packages/index.js';
import { EVERY_PLACE, SCRIPT, describeUnharmed } from '../support/harness.mjs';

const { assert } = chai;

const zoneJs = (version) => `/${packagePath(`zone.js-${version}`)}/bundles/zone.umd.js`;
const VERSIONS = ['0.11.4', '0.15.1'];
/** zone.js 0.15 expects this of the language. */
const GLOBAL_THIS = 'window.globalThis = window';

/** Each makes the scripts of a page from those of zone.js, of the place, and of the polyfill. */
const ORDERS = {
  first: (zone, place, ours) => [...zone, ...place, ...ours],
  second: (zone, place, ours) => [...place, ...ours, ...zone],
  'between ShadyDOM and us': (zone, place, ours) => [...place, ...zone, ...ours],
};
const ordersIn = (place) => Object.entries(ORDERS).slice(0, place === 'ShadyDOM' ? 3 : 2);

/** `right` is what the page has without the polyfill. `not` names the places where it has not. */
const CASES = {
  'window.onerror stays when a capture listener is added': {
    right: true,
    run() {
      const handler = (window.onerror = () => {});
      window.addEventListener('error', () => {}, true);
      return window.onerror === handler;
    },
  },
  'window.onresize runs once, in its zone, beside a capture listener': {
    right: [true],
    run() {
      const log = [];
      const app = Zone.current.fork({ name: 'app' });
      // A later zone.js does not see the methods that ShadyDOM has given the window.
      const isAnyZoneRight = !!window.ShadyDOM;
      app.run(() => (window.onresize = () => log.push(isAnyZoneRight || Zone.current === app)));
      window.addEventListener('resize', () => {}, true);
      window.dispatchEvent(new Event('resize'));
      return log;
    },
  },
  "a host's second capture listener cancels touchmove": {
    right: false,
    run() {
      const { h, a } = InPage.page('h{a}');
      h.addEventListener('touchmove', () => {}, true);
      h.addEventListener('touchmove', (event) => event.preventDefault(), true);
      return a.dispatchEvent(new Event('touchmove', { composed: true, cancelable: true }));
    },
  },
  "the window's capture listener cancels submit": {
    right: false,
    run() {
      window.addEventListener('submit', (event) => event.preventDefault(), true);
      return InPage.page('form').form.dispatchEvent(new Event('submit', { cancelable: true }));
    },
  },
  'listeners for an unpatched type run outside the zone that they were added in': {
    right: ['<root>', '<root>', '<root>'],
    run() {
      const { p, log } = InPage.page('p');
      const listener = () => log.push(Zone.current.name);
      Zone.current.fork({ name: 'app' }).run(() => {
        window.addEventListener('scroll', listener);
        window.addEventListener('scroll', listener, true);
        p.addEventListener('scroll', listener, true);
      });
      p.dispatchEvent(new Event('scroll', { bubbles: true }));
      return log;
    },
  },
  "its removeAllListeners removes a target's capture listener": {
    right: [],
    // ShadyDOM's wrappers hide listeners from it.
    not: ['ShadyDOM'],
    run() {
      const { p, log, logs } = InPage.page('p');
      p.addEventListener('ping', logs('heard'), true);
      p.removeAllListeners('ping');
      p.dispatchEvent(InPage.ping());
      return log;
    },
  },
  'a passive listener of the window is one task for each event': {
    right: 2,
    not: ['ShadyDOM'],
    run() {
      let tasks = 0;
      const onInvokeTask = (parent, _, ...rest) => (tasks++, parent.invokeTask(...rest));
      Zone.current
        .fork({ name: 'app', onInvokeTask })
        .run(() => window.addEventListener('ping', () => {}, { passive: true }));
      for (const target of [window, document]) target.dispatchEvent(InPage.ping());
      return tasks;
    },
  },
};

const HARM = '/.cache/test/harm-page.js';
const RECORD_ALL = `
  import { record } from './test/harm/record.mjs';
  import { topics } from './test/harm/topics.mjs';
  export function recordAll(setup) {
    const wanted = [];
    for (const topic in topics) {
      for (const [title, { needs }] of Object.entries(topics[topic]))
        if (!needs || needs(window, setup)) wanted.push([topic, title]);
    }
    record(window, wanted, (results) => {
      window.recorded = { wanted, results, diagnosis: window.ShadowRetarget?.diagnose() };
    });
  }`;

before(() =>
  build({
    stdin: { contents: RECORD_ALL, resolveDir: '.' },
    bundle: true,
    globalName: 'Harm',
    target: 'chrome64',
    outfile: `.${HARM}`,
  }),
);

describeUnharmed('beside zone.js', EVERY_PLACE, ({ place, browser, scripts }) => {
  let withoutZones;
  async function recordHarm(all) {
    const setup = { engine: place.replace('ShadyDOM', 'chromium'), shady: place === 'ShadyDOM' };
    browser.server.pages['/base/test/harm/loaded.js'] = fs.readFileSync('test/harm/loaded.js');
    await browser.open([...all, HARM, `Harm.recordAll(${JSON.stringify(setup)})`]);
    return browser.evaluate(
      () =>
        new Promise(function check(resolve) {
          if (window.recorded) resolve(window.recorded);
          else setTimeout(check, 20, resolve);
        }),
    );
  }

  for (const [order, arrange] of ordersIn(place)) {
    for (const version of VERSIONS) {
      const zone = [GLOBAL_THIS, "__zone_symbol__UNPATCHED_EVENTS = ['scroll']", zoneJs(version)];
      for (const [title, { right, run, not = [] }] of Object.entries(CASES)) {
        if (not.includes(place)) continue;
        it(`${version}, loaded ${order}: ${title}`, async () => {
          for (const ours of [[], [SCRIPT]]) {
            const side = `${ours.length ? 'with' : 'without'} the polyfill`;
            await browser.open(arrange(zone, scripts, ours));
            assert.deepEqual(await browser.evaluate(`() => ({ ${run} }).run()`), right, side);
            assert.deepEqual(browser.errors, [], side);
          }
        });
      }
    }

    it(`loaded ${order}, no behaviour of the standing test is harmed`, async () => {
      const zone = [GLOBAL_THIS, zoneJs(VERSIONS[1])];
      const bare = await recordHarm(arrange(zone, scripts, []));
      const aided = await recordHarm(arrange(zone, scripts, [SCRIPT]));
      assert.isAbove(bare.wanted.length, 60);
      assert.deepEqual(aided.wanted, bare.wanted);
      withoutZones ??= await recordHarm(scripts);
      const harms = bare.wanted.flatMap(([topic, title], index) => {
        try {
          const [before, after, plain] = [bare, aided, withoutZones].map(
            ({ results }) => results[index],
          );
          // zone.js has faults of its own, and it is no harm to give what the engine gives without it.
          const lines = before.lines.map((line, at) =>
            after.lines[at] === plain.lines[at] ? plain.lines[at] : line,
          );
          assertUnharmed(topics[topic][title], { ...before, lines }, after, aided.diagnosis);
          return [];
        } catch ({ message }) {
          return [`${topic}: ${title}\n${message}`];
        }
      });
      assert(!harms.length, harms.join('\n\n'));
    });
  }
});
