// The helpers, where the specs cannot look: at the methods that they call, and beside React.
/* global InPage, React, ReactDOM, ShadowRetarget */
import { createRequire } from 'node:module';
import v8 from 'node:v8';
import vm from 'node:vm';
import chai from 'chai';
import { Window } from 'happy-dom';
import * as ponyfill from 'shadow-retarget/ponyfill';
import { packagePath } from '../packages/index.js';
import { UNINSTALLED, shadyDom, useBrowser } from '../support/harness.mjs';
import { installed } from '../support/outside.mjs';

const { assert } = chai;
const require = createRequire(import.meta.url);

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
    library.composedClosest(inner, 'div');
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

for (const engine of ['chromium64', 'chromium']) {
  describe(`the ponyfill under ShadyDOM, in ${engine}`, () => {
    const browser = useBrowser(engine);
    beforeEach(() => browser.open([...shadyDom(), UNINSTALLED]));

    it("calls each of the page's capture listeners once", async () => {
      const log = await browser.evaluate(() => {
        const { h, a, log, logs } = InPage.page('h{a}');
        h.addEventListener('ping', logs('h'), true);
        a.addEventListener('ping', logs('a'), true);
        [a, h].forEach((target) => ShadowRetarget.dispatchEvent(target, InPage.ping()));
        return log;
      });
      assert.deepEqual(log, ['h', 'a', 'h']);
    });

    it('takes a click() on a child that is in no slot to the document', async () => {
      const log = await browser.evaluate(() => {
        const nodes = InPage.page('h{slot=x}(c)');
        for (const name of ['c', 'c', 'h', 'document']) {
          ShadowRetarget.addEventListener(nodes[name], 'click', nodes.logs(name));
        }
        nodes.c.click();
        return nodes.log;
      });
      assert.deepEqual(log, ['c', 'c', 'h', 'document']);
    });

    it('ends the path of a submit at its root', async () => {
      const log = await browser.evaluate(() => {
        const { form, button, log, names } = InPage.page('h{form(button)}');
        form.addEventListener('submit', (event) => {
          event.preventDefault();
          log.push(names(ShadowRetarget.composedPath(event)));
        });
        button.click();
        return log;
      });
      assert.deepEqual(log, ['form h#']);
    });

    it('reveals no closed tree after a listener of its root has thrown', async () => {
      const log = await browser.evaluate(() => {
        const nodes = InPage.page('h[button]');
        const { button, log, names } = nodes;
        nodes['h#'].addEventListener('click', () => JSON.parse(''));
        document.addEventListener('click', (event) => log.push(ShadowRetarget.deepTarget(event)));
        button.click();
        return names(log);
      });
      assert.equal(log, 'h');
    });
  });
}

describe('a slot in a closed tree', () => {
  const browser = useBrowser('chromium');

  it('is found without reading its nodes, unless they were assigned by hand', async () => {
    await browser.open([UNINSTALLED]);
    const results = await browser.evaluate(() => {
      const { assignedNodes } = HTMLSlotElement.prototype;
      let reads = 0;
      HTMLSlotElement.prototype.assignedNodes = function () {
        reads++;
        return assignedNodes.call(this);
      };
      return ['named', 'manual'].map((slotAssignment) => {
        const host = document.createElement('div');
        const root = host.attachShadow({ mode: 'closed', slotAssignment });
        root.innerHTML = '<svg><slot></slot></svg><slot></slot>';
        host.innerHTML = '<b></b>';
        root.lastChild.assign(host.firstChild);
        return [ShadowRetarget.composedContains(root.lastChild, host.firstChild), reads];
      });
    });
    assert.deepEqual(results, [
      [true, 0],
      [true, 1],
    ]);
  });
});

describe('the ponyfill in Node', () => {
  it('asks for a root where there is no document', () => {
    assert.throws(() => ponyfill.deepActiveElement(), TypeError, 'root is not');
  });

  it('adds no listener whose signal is a controller', () => {
    const { document, Event, AbortController } = new Window();
    let calls = 0;
    const add = () =>
      ponyfill.addEventListener(document, 'ping', () => calls++, { signal: new AbortController() });
    assert.throws(add, TypeError, 'signal is not');
    ponyfill.dispatchEvent(document, new Event('ping'));
    assert.equal(calls, 0);
  });

  for (const name of ['happy-dom', 'happy-dom-15.11.7']) {
    it(`leaves an event of ${name} as it was, and none of its path alive`, async () => {
      const { document, Event } = new (require(installed(name)).Window)();
      const target = document.createElement('b');
      const event = new Event('ping');
      const shape = () =>
        Object.getOwnPropertySymbols(event).map((key) =>
          Object.keys(Object.getOwnPropertyDescriptor(event, key)),
        );
      const before = shape();
      const parent = new WeakRef(document.createElement('p'));
      parent.deref().append(target);
      let length;
      target.addEventListener('ping', () => (length = ponyfill.composedPath(event).length));
      target.dispatchEvent(event);
      assert.equal(length, 2);
      target.remove();
      assert.deepEqual(shape(), before);
      await new Promise((resolve) => setTimeout(resolve));
      v8.setFlagsFromString('--expose-gc');
      vm.runInNewContext('gc')();
      assert.isUndefined(parent.deref());
      assert.strictEqual(ponyfill.deepTarget(event), target);
    });
  }
});

for (const [name, createWindow] of Object.entries({
  linkedom: () => require(installed('linkedom')).parseHTML('<html><body></body></html>'),
  'mock-doc': () => new (require(installed('@stencil/core/mock-doc')).MockWindow)(''),
})) {
  describe(`the helpers in ${name}`, () => {
    /** A host with a slotted child. Its tree has a list around the slot, and another host. */
    function build() {
      const { document, Event } = createWindow();
      const add = (parent, tag) => parent.appendChild(document.createElement(tag));
      const host = add(document.body, 'div');
      const root = host.attachShadow({ mode: 'open' });
      const list = add(root, 'ul');
      const slot = add(list, 'slot');
      const innerHost = add(root, 'p');
      const inner = add(innerHost.attachShadow({ mode: 'open' }), 'b');
      const ping = () => new Event('ping', { bubbles: true, composed: true });
      return {
        document,
        add,
        host,
        root,
        list,
        slot,
        innerHost,
        inner,
        child: add(host, 'i'),
        ping,
      };
    }

    it('read trees', () => {
      const { document, host, list, slot, innerHost, inner, child } = build();
      const { composedClosest, composedContains, eventPath, retarget } = ponyfill;
      const pairs = [
        [document.body, child],
        [document, inner],
        [list, child],
        [list, inner],
      ];
      assert.deepEqual(
        pairs.map((pair) => composedContains(...pair)),
        [true, true, true, false],
      );
      assert.isTrue(
        composedClosest(child, 'ul') === list && composedClosest(inner, 'div') === host,
      );
      assert.isTrue(retarget(inner, child) === host && retarget(inner, slot) === innerHost);
      const path = eventPath(child, { composed: true }).map((item) => item.invocationTarget);
      assert.deepEqual(
        [slot, host, document, document.defaultView].map((node) => path.indexOf(node)),
        [1, 4, 7, 8],
      );
    });

    it('read events, during their dispatch and after it', () => {
      const { document, host, list, inner, child, ping } = build();
      const { closestTarget, deepTarget, happenedInside, snapshot } = ponyfill;
      const seen = [];
      const read = (event) =>
        seen.push([
          deepTarget(event).localName,
          snapshot(event).target.localName,
          closestTarget(event, 'ul, b').localName,
          happenedInside(event, host),
          happenedInside(event, list),
        ]);
      inner.addEventListener('ping', read);
      document.body.addEventListener('pong', read);
      const event = ping();
      inner.dispatchEvent(event);
      child.dispatchEvent(Object.assign(ping(), { type: 'pong' }));
      assert.deepEqual(seen, [
        ['b', 'b', 'b', true, false],
        ['i', 'i', 'ul', true, true],
      ]);
      assert.isTrue(happenedInside(event, host));
    });

    it('listen inside the roots that are there, once for each event', () => {
      const { document, list, inner, child, ping } = build();
      const heard = [];
      const stop = ponyfill.listenInside(document.body, 'ping', (event) =>
        heard.push(ponyfill.deepTarget(event).localName),
      );
      [inner, list, child].forEach((target) => target.dispatchEvent(ping()));
      stop();
      inner.dispatchEvent(ping());
      assert.deepEqual(heard, ['b', 'ul', 'i']);
    });

    if (name !== 'linkedom') return;
    it('reveal no closed tree', () => {
      const { document, add } = build();
      const host = add(document.body, 'div');
      const slot = add(host.attachShadow({ mode: 'closed' }), 'slot');
      const child = add(host, 'i');
      assert.isTrue(ponyfill.composedContains(slot, child));
      assert.isNull(ponyfill.composedClosest(child, 'slot'));
      assert.isTrue(ponyfill.eventPath(child)[1].invocationTarget === host);
    });
  });
}
