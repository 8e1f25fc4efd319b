// When the repairs of slots and of callbacks are laid in happy-dom, and when they are not.
import chai from 'chai';
import { diagnose, install } from 'shadow-retarget/install';
import { packagePath } from '../packages/index.js';
import { stage } from '../support/component-scenes.mjs';
import { EVERY_HAPPY_DOM, HAPPY_DOMS } from '../support/happy-doms.mjs';
import { run } from '../support/outside.mjs';

const { assert } = chai;

const statuses = (window) =>
  ['slots', 'callback-order', 'retargeting']
    .map((name) => diagnose(window).find((defect) => defect.name === name).status)
    .join(' ');

/** Whether each of the two is as in a browser. */
async function behaviourOf(window) {
  const log = await stage(window, async ({ body, make, shadow, log, tick }) => {
    const host = body.appendChild(make('div'));
    shadow(host, '<slot id=s></slot>');
    host.append('one', 'two');
    await tick();
    body.append(make('x-a#a', { hook: (self) => log(!!self.nextSibling) }), 'text');
  });
  return { slots: log.startsWith('| s +'), callbacks: log.endsWith('true') };
}

function membersOf(window) {
  const names = Object.getOwnPropertyNames(window).filter((name) => /^(HTML|[A-Z]\w+$)/.test(name));
  const members = [];
  const seen = new Set([null, Object.prototype]);
  const stack = Object.getOwnPropertySymbols(window).find((key) =>
    /ReactionStack/.test(key.description),
  );
  for (let owner of [...names.map((name) => window[name]?.prototype), window[stack]]) {
    for (; owner && !seen.has(owner); owner = Object.getPrototypeOf(owner)) {
      seen.add(owner);
      for (const key of Reflect.ownKeys(owner)) {
        members.push(key, ...Object.values(Object.getOwnPropertyDescriptor(owner, key)));
      }
    }
  }
  return members;
}

/** Gives members of happy-dom other values, or none, for the length of a test. */
async function changed(changes, test) {
  const before = changes.map(([owner, key]) => Object.getOwnPropertyDescriptor(owner, key));
  for (const [owner, key, value] of changes) {
    if (value) Object.defineProperty(owner, key, { value, writable: true, configurable: true });
    else delete owner[key];
  }
  try {
    await test();
  } finally {
    changes.forEach(([owner, key], index) =>
      before[index] ? Object.defineProperty(owner, key, before[index]) : delete owner[key],
    );
  }
}

async function installed(Window, test) {
  const window = new Window();
  const installation = install(window);
  try {
    await test(window);
  } finally {
    installation.uninstall();
  }
}

describe('the repairs of slots and callbacks in happy-dom', () => {
  for (const version of Object.keys(EVERY_HAPPY_DOM)) {
    it(`serve only the windows of ${version} that have them, and are undone`, async () => {
      const { Window } = EVERY_HAPPY_DOM[version];
      const [first, second, bare] = [new Window(), new Window(), new Window()];
      const before = membersOf(first);
      assert.equal(statuses(first), 'present present present');
      const installations = [install(first), install(second)];
      assert.equal(statuses(second), 'repaired repaired repaired');
      assert.deepEqual(await behaviourOf(bare), { slots: false, callbacks: false });
      installations[0].uninstall();
      assert.deepEqual(await behaviourOf(first), { slots: false, callbacks: false });
      assert.deepEqual(await behaviourOf(second), { slots: true, callbacks: true });
      installations[1].uninstall();
      const after = membersOf(first);
      assert.deepEqual(
        before.filter((member, index) => !Object.is(member, after[index])).slice(0, 2),
        [],
      );
    });
  }

  for (const [version, happyDom] of Object.entries(HAPPY_DOMS)) {
    const { Window, Node, HTMLSlotElement, PropertySymbol } = happyDom;
    const slot = HTMLSlotElement.prototype;

    it(`are probed for on ${version} with no trace in the page`, () => {
      const window = new Window();
      const { customElements, document } = window;
      const observer = new window.MutationObserver(() => {});
      observer.observe(document, { childList: true, subtree: true, attributes: true });
      customElements.define = assert.fail;
      assert.equal(statuses(window), 'present present present');
      assert.strictEqual(window.customElements, customElements);
      assert.isEmpty(observer.takeRecords());
    });

    it(`cover the trees of ${version} that were there before`, async () => {
      const window = new Window();
      const log = await stage(window, async ({ body, log, make, shadow, ids, clear, tick }) => {
        const [form, child] = [body.appendChild(make('form', 'text')), make('b#b')];
        const host = form.appendChild(make('div', child));
        const { firstChild } = shadow(host, '<slot id=s></slot>', { slotAssignment: 'manual' });
        firstChild.assign(child);
        await clear();
        const installation = install(window);
        log(ids(firstChild.assignedNodes()));
        form.appendChild(make('x-a#p', make('x-a#c')));
        child.remove();
        // What is signalled before the end still comes.
        installation.uninstall();
        await tick();
      });
      assert.equal(log, '[b] +p +c | s');
    });

    it(`leave the slots of ${version} alone if it has mended them`, () => {
      function dispatchEvent(event) {
        queueMicrotask(() => Node.prototype.dispatchEvent.call(this, event));
      }
      function assignedNodes() {
        return [...this.childNodes];
      }
      // It finds no slot to fire at during a change.
      const changes = [
        [happyDom.ShadowRoot.prototype, 'querySelector', () => null],
        [slot, 'dispatchEvent', dispatchEvent],
        [slot, 'assignedNodes', assignedNodes],
      ];
      return changed(changes, () =>
        installed(Window, (window) => {
          assert.equal(statuses(window), 'absent repaired repaired');
          assert.strictEqual(slot.assignedNodes, assignedNodes);
          assert.strictEqual(slot.dispatchEvent, dispatchEvent);
        }),
      );
    });

    it(`leave the callbacks of ${version} alone if it has mended them`, () => {
      const registry = happyDom.CustomElementRegistry.prototype;
      const [{ appendChild }, original] = [Node.prototype, registry.define];
      let waiting;
      function define(name, Class) {
        const { connectedCallback } = Class.prototype;
        Class.prototype.connectedCallback = function () {
          waiting.push([this, connectedCallback]);
        };
        original.call(this, name, Class);
      }
      function appendThenCall(node) {
        if (waiting) return appendChild.call(this, node);
        waiting = [];
        appendChild.call(this, node);
        const calls = waiting.sort(([a], [b]) => (a.contains(b) ? -1 : 1));
        waiting = undefined;
        for (const [element, callback] of calls) callback.call(element);
        return node;
      }
      const changes = [
        [registry, 'define', define],
        [Node.prototype, 'appendChild', appendThenCall],
      ];
      return changed(changes, () =>
        installed(Window, (window) => assert.equal(statuses(window), 'repaired absent repaired')),
      );
    });

    it(`lose only that of slots if ${version} keeps manual assignments in another way`, () => {
      const field = { get: () => new Set(), set() {}, configurable: true };
      const { createElementNS } = happyDom.Document.prototype;
      function create(...parameters) {
        const element = createElementNS.apply(this, parameters);
        if (element.localName !== 'slot') return element;
        return Object.defineProperty(element, PropertySymbol.assignedNodes, field);
      }
      return changed([[happyDom.Document.prototype, 'createElementNS', create]], () =>
        installed(Window, async (window) => {
          assert.equal(statuses(window), 'unrepairable repaired repaired');
          assert.deepEqual(await behaviourOf(window), { slots: false, callbacks: true });
        }),
      );
    });

    it(`lose only that of slots if ${version} lacks a member that it patches`, () =>
      changed([[happyDom.Document.prototype, 'importNode']], () =>
        installed(Window, (window) =>
          assert.equal(statuses(window), 'unrepairable repaired repaired'),
        ),
      ));

    it(`lose both, and no other, if ${version} replaces a child in another way`, () =>
      changed([[Node.prototype, PropertySymbol.replaceChild]], () =>
        installed(Window, async (window) => {
          assert.equal(statuses(window), 'unrepairable unrepairable repaired');
          assert.deepEqual(await behaviourOf(window), { slots: false, callbacks: false });
        }),
      ));
  }

  it("reach a runner's next window with its first custom element", () => {
    const program = `
      import { GlobalRegistrator } from './${packagePath('@happy-dom/global-registrator')}/lib/index.js';
      import { install } from 'shadow-retarget/install';
      GlobalRegistrator.register();
      install();
      await GlobalRegistrator.unregister();
      GlobalRegistrator.register();
      const log = await (${stage})(window, async ({ body, make, tick }) => {
        const parent = make('x-a#p', make('x-a#c'));
        parent.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>';
        parent.shadowRoot.onslotchange = () => parent.remove();
        body.append(parent);
        await tick();
      });
      process.stdout.write(log, () => process.exit());`;
    assert.equal(
      run('.', process.execPath, '--input-type=module', '--eval', program),
      '+p +c | -p -c',
    );
  });

  it('lose only that of callbacks if happy-dom calls them in another way', () => {
    const { Window, PropertySymbol } = Object.values(HAPPY_DOMS)[0];
    const window = new Window();
    const stack = window[PropertySymbol.customElementReactionStack];
    stack.enqueueReaction = stack.enqueueReaction.bind(stack);
    const installation = install(window);
    assert.equal(statuses(window), 'repaired unrepairable repaired');
    return behaviourOf(window)
      .then((seen) => assert.deepEqual(seen, { slots: true, callbacks: false }))
      .finally(() => installation.uninstall());
  });
});
