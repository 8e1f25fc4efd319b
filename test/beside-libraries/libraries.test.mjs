// Beside the real libraries that patch or delegate events, loaded before us and after us.
/* global InPage, ShadowRetarget, Zone, Sentry, React, ReactDOM, Lit, jQuery */
import chai from 'chai';
import { packagePath } from '../packages/index.js';
import { SCRIPT, describeInChromiums, shadyDom, useBrowser } from '../support/harness.mjs';

const { assert } = chai;

const urlOf = (file) => `/${packagePath(file)}`;

const ZONE = urlOf('zone.js/bundles/zone.umd.js');
// Today's libraries expect a newer JavaScript than Chromium 64 has.
const LANGUAGE = urlOf('core-js-bundle/minified.js');

function runInZones() {
  const { h, a, log } = InPage.page('h{a}');
  const places = [
    [a, false],
    [a, true],
    [h, false],
    [h, true],
    [window, true],
  ];
  const listeners = places.map(([target, capture], index) => {
    const listener = () => log.push(`${index} in ${Zone.current.name}`);
    Zone.current.fork({ name: `zone${index}` }).run(() => {
      target.addEventListener('click', listener, capture);
      target.addEventListener('click', listener, capture);
    });
    return listener;
  });
  a.click();
  places.forEach(([target, capture], index) =>
    target.removeEventListener('click', listeners[index], capture),
  );
  a.click();
  return log;
}
const IN_ZONES = [4, 3, 1, 0, 2].map((index) => `${index} in zone${index}`);

const libraries = {
  'zone.js': { scripts: [LANGUAGE, ZONE], run: runInZones, expected: IN_ZONES },

  Sentry: {
    scripts: [
      LANGUAGE,
      '/.cache/test/Sentry.js',
      `reports = []; Sentry.init({
        dsn: 'http://key@127.0.0.1/1',
        transport: () => ({ send: () => Promise.resolve({}), flush: () => Promise.resolve(true) }),
        beforeSend: (event) => reports.push(event.exception.values[0].value) && null,
      })`,
    ],
    run: async () => {
      const { h, a, log, logs } = InPage.page('h{a}');
      const bubble = logs('bubble');
      const capture = () => {
        log.push('capture');
        throw new Error('from a listener');
      };
      a.addEventListener('click', bubble);
      h.addEventListener('click', capture, true);
      a.click();
      a.removeEventListener('click', bubble);
      h.removeEventListener('click', capture, true);
      a.click();
      await Sentry.flush();
      return log.concat(window.reports);
    },
    expected: ['capture', 'bubble', 'from a listener'],
    errors: 1,
  },

  React: {
    scripts: ['react/umd/react', 'react-dom/umd/react-dom'].map((name) =>
      urlOf(`${name}.production.min.js`),
    ),
    run: () => {
      const { a, log, logs } = InPage.page('h{a}');
      const onClick = (event) =>
        log.push(
          `click ${ShadowRetarget.deepTarget(event).localName} ${ShadowRetarget.happenedInside(event, a)}`,
        );
      const root = ReactDOM.createRoot(a);
      const render = (props) =>
        ReactDOM.flushSync(() => root.render(React.createElement('button', props)));
      render({ onClick, onClickCapture: logs('capture') });
      a.firstChild.click();
      render({});
      a.firstChild.click();
      return log;
    },
    expected: ['capture', 'click button true'],
  },

  Lit: {
    scripts: [LANGUAGE, '/.cache/test/Lit.js'],
    run: async () => {
      const log = [];
      class Sample extends Lit.LitElement {
        render() {
          const listener = this.deaf
            ? undefined
            : (event) => log.push(`button ${event.target.localName}`);
          return Lit.html`<button @click=${listener}><slot></slot></button>`;
        }
      }
      customElements.define('x-sample', Sample);
      document.body.innerHTML = '<x-sample><b></b></x-sample>';
      const sample = document.body.firstChild;
      await sample.updateComplete;
      sample.firstChild.click();
      sample.deaf = true;
      sample.requestUpdate();
      await sample.updateComplete;
      sample.firstChild.click();
      return log;
    },
    expected: ['button b'],
  },

  jQuery: {
    scripts: [urlOf('jquery/dist/jquery.js')],
    run: () => {
      const { h, a, log, logs, names } = InPage.page('h{a}');
      jQuery(document).on('click', 'div', (event) =>
        log.push(names([event.target, event.currentTarget])),
      );
      jQuery(a).one('click', logs('once'));
      h.addEventListener('click', logs('capture'), { capture: true, once: true });
      a.click();
      jQuery(document).off('click');
      a.click();
      return log;
    },
    expected: ['capture', 'once', 'h h'],
  },
};

describeInChromiums('beside other libraries', (browser) => {
  for (const [name, { scripts, run, expected, errors = 0 }] of Object.entries(libraries)) {
    for (const [order, all] of [
      ['before', [...scripts, SCRIPT]],
      ['after', [SCRIPT, ...scripts]],
    ]) {
      it(`${name}, loaded ${order} us`, async () => {
        await browser.open(all);
        assert.deepEqual(browser.errors, []);
        assert.deepEqual(await browser.evaluate(run), expected);
        assert.lengthOf(browser.errors, errors, browser.errors.join());
      });
    }
  }
});

describe('beside emulations of shadow trees', () => {
  const browser = useBrowser('chromium');

  const orders = {
    first: [ZONE, ...shadyDom(), SCRIPT],
    second: [...shadyDom(), ZONE, SCRIPT],
    last: [...shadyDom(), SCRIPT, ZONE],
  };
  for (const [place, scripts] of Object.entries(orders)) {
    it(`zone.js works with ShadyDOM, loaded ${place}`, async () => {
      await browser.open(scripts);
      assert.deepEqual(await browser.evaluate(runInZones), IN_ZONES);
    });
  }

  const LWC = [
    'process = { env: { NODE_ENV: "production" } }; lwcRuntimeFlags = {}',
    `<script type="module" src="${urlOf('@lwc/synthetic-shadow/dist/index.js')}"></script>`,
  ];
  const OURS = `<script defer src="${SCRIPT}"></script>`;
  function traceSynthetic() {
    const host = document.body.appendChild(document.createElement('x-host'));
    const root = host.attachShadow({ mode: 'open', '$$lwc-synthetic-mode': true });
    const inner = document.createElement('b');
    inner.$shadowResolver$ = root.$shadowResolver$;
    root.appendChild(inner);
    const log = [String(root.synthetic)];
    [document, host, root, inner].forEach((target, index) =>
      target.addEventListener('click', (event) =>
        log.push(`${index} ${event.target.localName} ${event.composedPath().length}`),
      ),
    );
    inner.click();
    return log;
  }

  it("LWC's synthetic shadow works as it did, and diagnose says why nothing was repaired", async () => {
    await browser.open(LWC);
    const alone = await browser.evaluate(traceSynthetic);
    assert.includeMembers(alone, ['true', '3 b 7', '0 x-host 7']);
    for (const scripts of [
      [SCRIPT, ...LWC],
      [...LWC, OURS],
    ]) {
      await browser.open(scripts);
      assert.deepEqual(await browser.evaluate(traceSynthetic), alone);
    }
    const [repairs, { status }] = await browser.evaluate(() => [
      ShadowRetarget.install().repairs,
      ShadowRetarget.diagnose().find(({ name }) => name === 'unknown-shadow-dom'),
    ]);
    assert.deepEqual([repairs, status], [[], 'unrepairable']);
  });
});
