// `listenInside` under real input, and what it leaves behind. test/specs/ has its rules.
/* global Lit, ShadowRetarget, gc, getEventListeners, heard, byId */
import { createRequire } from 'node:module';
import v8 from 'node:v8';
import vm from 'node:vm';
import chai from 'chai';
import { listenInside } from 'shadow-retarget/ponyfill';
import { packagePath } from '../packages/index.js';
import { SCRIPT, UNINSTALLED, shadyDom, useBrowser } from '../support/harness.mjs';
import { installed } from '../support/outside.mjs';

const { assert } = chai;
// Lit expects a newer JavaScript than Chromium 64 has.
const LIT = [`/${packagePath('core-js-bundle/minified.js')}`, '/.cache/test/Lit.js'];

/** Runs in the page. The listening begins before any component is defined. */
async function buildForm() {
  const { LitElement, html } = Lit;
  const { deepTarget, listenInside } = ShadowRetarget;
  document.body.innerHTML = '<main><x-form></x-form></main>';
  window.heard = [];
  for (const type of ['change', 'submit', 'scroll', 'focusin', 'focus', 'mouseover', 'click']) {
    listenInside(document.querySelector('main'), type, (event) => {
      if (type === 'submit') event.preventDefault();
      heard.push(`${type} ${deepTarget(event).id}`);
    });
  }
  const define = (name, render) =>
    customElements.define(
      name,
      class extends LitElement {
        render() {
          return render();
        }
      },
    );
  define(
    'x-form',
    () =>
      html`<x-fields></x-fields>
        <form id="form"><button id="send">Send</button></form>
        <div id="list" style="height: 50px; overflow: auto">
          <p id="row" style="height: 500px; margin: 0"></p>
        </div>`,
  );
  await new Promise((resolve) => setTimeout(resolve));
  define('x-fields', () => html`<input id="text" /><input id="box" type="checkbox" />`);
  await new Promise((resolve) => setTimeout(resolve));
  const root = document.querySelector('x-form').shadowRoot;
  window.byId = (id) =>
    root.querySelector(`#${id}`) ||
    root.querySelector('x-fields').shadowRoot.querySelector(`#${id}`);
}

function cornerOf(id) {
  const { left, top } = byId(id).getBoundingClientRect();
  return [left + 5, top + 5];
}

async function useForm(browser) {
  const pointOf = (id) => browser.evaluate(cornerOf, id);
  await browser.click(await pointOf('text'));
  await browser.press('a', 65, 'a');
  await browser.click(await pointOf('box'));
  await browser.click(await pointOf('send'));
  await browser.evaluate(() => void (byId('list').scrollTop = 100));
  await browser.settle();
  return browser.evaluate(() => heard);
}

const visit = (id) => [`mouseover ${id}`, `focus ${id}`, `focusin ${id}`, `click ${id}`];
const EXPECTED = [
  ...visit('text'),
  'mouseover box',
  'change text',
  ...visit('box').slice(1),
  'change box',
  ...visit('send'),
  'submit form',
  'scroll list',
];

/** Runs in the page. It says which of the nodes that it has removed are still in memory. */
async function findRetained() {
  const { listenInside } = ShadowRetarget;
  const tick = () => new Promise((resolve) => setTimeout(resolve));
  const references = {};
  function add(parent, name, tag) {
    const node = parent.appendChild(document.createElement(tag));
    references[name] = new WeakRef(node);
    return node;
  }
  const { signal } = (window.controller = new AbortController());
  window.stop = listenInside(document.body, 'ping', () => {}, { signal });
  (() => {
    const root = add(document.body, 'host', 'div').attachShadow({ mode: 'open' });
    add(
      add(root, 'inner host', 'div').attachShadow({ mode: 'open' }),
      'undefined',
      'never-defined',
    );
    add(document.body, 'kept', 'div').attachShadow({ mode: 'open' });
    const own = add(document.body, 'never stopped', 'div');
    add(own, 'undefined in it', 'never-defined');
    listenInside(own, 'ping', () => {});
    listenInside(add(document.body, 'stopped', 'div'), 'ping', () => {}, { signal })();
  })();
  await tick();
  references.undefined.deref().dispatchEvent(new Event('ping'));
  ['host', 'never stopped', 'stopped'].forEach((name) => references[name].deref().remove());
  for (let round = 0; round < 3; round++) {
    // The engine itself holds what it last drew until the next frame.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    await gc({ type: 'major', execution: 'async' });
  }
  return Object.keys(references).filter((name) => references[name].deref());
}

for (const engine of ['chromium', 'chromium64']) {
  describe(`listenInside, in ${engine}`, () => {
    const browser = useBrowser(engine);

    for (const [side, library] of [
      ['without', UNINSTALLED],
      ['with', SCRIPT],
    ]) {
      it(`hears real input in Lit components once, ${side} the polyfill`, async () => {
        await browser.open([library, ...LIT]);
        // The pointer is still where the last test left it.
        await browser.mouse('mouseMoved', [5, 400]);
        await browser.evaluate(buildForm);
        assert.deepEqual(await useForm(browser), EXPECTED);
        assert.deepEqual(browser.errors, []);
      });
    }

    if (engine !== 'chromium') return;

    for (const [place, scripts] of Object.entries({
      alone: [UNINSTALLED],
      'with the polyfill': [SCRIPT],
      'under ShadyDOM': [...shadyDom(), UNINSTALLED],
    })) {
      it(`keeps no removed node alive, ${place}`, async () => {
        await browser.open(scripts);
        assert.deepEqual(await browser.evaluate(findRetained), ['kept']);
      });
    }

    it('gives each listener the passive value, and leaves none once it is stopped', async () => {
      await browser.open([UNINSTALLED]);
      const lists = await browser.evaluateInConsole(() => {
        const host = document.body.appendChild(document.createElement('div'));
        const targets = [document.body, host, host.attachShadow({ mode: 'open' })];
        const list = () =>
          targets.map((target) =>
            (getEventListeners(target).wheel || []).map((one) => one.passive),
          );
        const stop = ShadowRetarget.listenInside(document.body, 'wheel', () => {}, {
          passive: true,
        });
        const before = list();
        stop();
        return [before, list()];
      });
      assert.deepEqual(lists, [
        [[true], [], [true]],
        [[], [], []],
      ]);
    });
  });
}

for (const name of ['happy-dom-15.11.7', 'happy-dom']) {
  it(`listenInside, in ${name}, lets go of a removed host and goes on finding roots`, async () => {
    v8.setFlagsFromString('--expose-gc');
    const collect = vm.runInNewContext('gc');
    const tick = () => new Promise((resolve) => setTimeout(resolve));
    const { document, Event } = new (createRequire(import.meta.url)(installed(name)).Window)();
    const addRoot = () =>
      document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    const log = [];
    const stop = listenInside(document.body, 'ping', ({ type }) => log.push(type));
    const removed = new WeakRef(addRoot());
    await tick();
    removed.deref().host.remove();
    await tick();
    collect();
    assert.isUndefined(removed.deref());
    const root = addRoot();
    await tick();
    root.dispatchEvent(new Event('ping'));
    stop();
    assert.deepEqual(log, ['ping']);
  });
}
