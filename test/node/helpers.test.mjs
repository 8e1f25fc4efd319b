// The helpers, where the specs cannot look: at the methods that they call, and beside React.
/* global React, ReactDOM, ShadowRetarget */
import chai from 'chai';
import { Window } from 'happy-dom';
import * as ponyfill from 'shadow-retarget/ponyfill';
import { packagePath } from '../packages/index.js';
import { UNINSTALLED, shadyDom, useBrowser } from './harness.mjs';

const { assert } = chai;

/** The methods that each group of functions calls, in a listener of the page's own. */
function callsMade(library = ShadowRetarget, win = window) {
  const { document } = win;
  const host = document.body.appendChild(document.createElement('div'));
  const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('b'));
  let calls = [];
  for (const name of ['createElement', 'attachShadow', 'addEventListener', 'dispatchEvent']) {
    const start = name === 'createElement' ? document : host;
    for (let owner = start; owner; owner = Object.getPrototypeOf(owner)) {
      if (!Object.prototype.hasOwnProperty.call(owner, name)) continue;
      const original = owner[name];
      owner[name] = function (...args) {
        calls.push(name);
        return original.apply(this, args);
      };
    }
  }
  const made = {};
  host.addEventListener('ping', (event) => {
    calls = [];
    library.snapshot(event);
    library.composedPath(event);
    library.deepTarget(event);
    library.closestTarget(event, 'b');
    library.happenedInside(event, inner);
    library.composedContains(host, inner);
    library.eventPath(inner);
    made.helpers = calls.splice(0);
    library.addEventListener(host, 'pong', () => {});
    made.probesMakeElements = calls.includes('createElement');
  });
  inner.dispatchEvent(new win.Event('ping', { bubbles: true, composed: true }));
  return made;
}

describe('the helpers run no probe', () => {
  const EXPECTED = { helpers: [], probesMakeElements: true };
  const browser = useBrowser('chromium64');

  for (const [place, scripts] of Object.entries({ 'Chromium 64': [], ShadyDOM: shadyDom() })) {
    it(`in ${place}`, async () => {
      await browser.open([...scripts, UNINSTALLED]);
      assert.deepEqual(await browser.evaluate(callsMade), EXPECTED);
    });
  }

  it('in happy-dom', () => {
    assert.deepEqual(callsMade(ponyfill, new Window()), EXPECTED);
  });
});

describe("closestTarget, given React's own event", () => {
  const browser = useBrowser('chromium');

  it('looks into a component, and no further out than the handler', async () => {
    const react = ['react', 'react-dom'].map(
      (name) => `/${packagePath(`${name}/umd/${name}.production.min.js`)}`,
    );
    await browser.open([UNINSTALLED, ...react], '<main></main>');
    const found = await browser.evaluate(() => {
      let names;
      const onClick = (event) =>
        (names = ['a', 'p', 'nav'].map((name) => !!ShadowRetarget.closestTarget(event, name)));
      const page = React.createElement('nav', {}, React.createElement('p', { onClick }));
      ReactDOM.flushSync(() => ReactDOM.createRoot(document.querySelector('main')).render(page));
      const root = document.querySelector('p').attachShadow({ mode: 'open' });
      root.innerHTML = '<a><b></b></a>';
      root.querySelector('b').click();
      return names;
    });
    assert.deepEqual(found, [true, true, false]);
  });
});
