// These run with the polyfill and without it. test/helpers/listen-inside.test.mjs has real input.
import { assert } from 'chai';
import { afterTest, doc, library, page, setup, win } from './context.mjs';

const { deepTarget, listenInside } = library;

/** Builds trees, and logs the deep target of each event that `listenInside` hears at one node. */
function listening(tree, name, type = 'ping', options) {
  const nodes = page(tree);
  const { dom, log, nameOf } = nodes;
  const targets = [];
  function callback(event) {
    targets.push(deepTarget(event));
    log.push(nameOf(deepTarget(event)));
  }
  const stop = listenInside(nodes[name], type, callback, options);
  afterTest(stop);
  const make = (init) => dom.makeEvent({ kind: 'mouse', type, composed: false, ...init });
  const fire = (target, init) => dom.wrap(target).dispatchEvent(make(init));
  return { ...nodes, targets, stop, make, fire };
}

/** A host that is not in the page yet, with one child in its open root. */
function makeHost(dom) {
  const host = dom.create('div');
  const root = dom.attachShadow(host, 'open');
  return { host, root, inner: dom.append(root, dom.create('div')) };
}

/** Runs each step once the observers have seen the one before. */
function inTurn(done, ...steps) {
  try {
    steps[0]();
  } catch (error) {
    return done(error);
  }
  if (steps.length > 1) setTimeout(() => inTurn(done, ...steps.slice(1)));
  else done();
}

/** The minimal standard generator, whose products stay exact in any engine. */
function randomFrom(seed) {
  let state = seed;
  return (count) => (state = (state * 16807) % 2147483647) % count;
}

/** A tree in the notation of `notation.mjs`, with the names of its elements and of its open roots. */
function randomTree(random) {
  const elements = [];
  const roots = [];
  let count = 0;
  function children(depth, isInShadow, isHidden) {
    const made = [];
    for (let left = depth ? 1 + random(2) : 0; left > 0; left--) {
      const name = `n${count++}`;
      const kind = random(8);
      elements.push(name);
      if (kind < 4 && !isHidden) roots.push(`${name}#`);
      const shadow = kind < 5 && children(depth - 1, true, isHidden || kind === 4);
      const own = kind < 4 ? `{${shadow}}` : kind === 4 ? `[${shadow}]` : '';
      made.push(`${name}${own}(${random(2) ? children(depth - 1, isInShadow, isHidden) : ''})`);
    }
    return made.concat(isInShadow && random(2) ? `slot${count++}` : []).join(' ');
  }
  return { tree: `top(${children(4, false, false)})`, elements, roots };
}

describe('listenInside', () => {
  it('hears events at the node and inside it, bubbling or not, until it is stopped', () => {
    const { g, p, a, q, fire, log, stop } = listening('g(p(a)) q', 'p');
    [g, p, a, q].forEach((target) => [true, false].forEach((bubbles) => fire(target, { bubbles })));
    stop();
    stop();
    fire(a);
    assert.deepEqual(log, ['p', 'p', 'a', 'a']);
  });

  it('calls a function on the node, or an object, before a listener inside can stop the event', () => {
    const { p, a, dom, fire, log, nameOf } = listening('p(a)', 'p');
    const object = {
      handleEvent() {
        log.push(this === object);
      },
    };
    afterTest(listenInside(p, 'ping', object));
    afterTest(
      listenInside(p, 'ping', function () {
        log.push(nameOf(this));
      }),
    );
    dom.wrap(a).addEventListener('ping', (event) => event.stopImmediatePropagation());
    fire(a, { bubbles: true });
    assert.deepEqual(log, ['a', true, 'p']);
  });

  it('lets the callback cancel, unless it is passive', () => {
    const { p, q, dom } = page('p q');
    const cancel = (event) => event.preventDefault();
    const isCancelled = (target) => {
      const event = dom.makeEvent({ kind: 'plain', type: 'ping' });
      dom.wrap(target).dispatchEvent(event);
      return event.defaultPrevented;
    };
    afterTest(listenInside(p, 'ping', cancel));
    afterTest(listenInside(q, 'ping', cancel, { passive: true }));
    assert.isTrue(isCancelled(p));
    // Old WebKit has no passive listeners.
    if (!/qtwebkit|phantomjs/.test(setup.engine)) assert.isFalse(isCancelled(q));
  });

  if (win.AbortController) {
    it('stops at its signal, and does not begin after it', () => {
      const controller = new win.AbortController();
      const { signal } = controller;
      const { p, fire, log, logs } = listening('p', 'p', 'ping', { signal });
      fire(p);
      controller.abort();
      listenInside(p, 'ping', logs('too late'), { signal });
      fire(p);
      assert.deepEqual(log, ['p']);
    });
  }

  it('names a wrong argument, and does not listen', () => {
    const { p, fire, log, logs } = listening('p q', 'q');
    const callback = logs('heard');
    [
      ['node', null, 'ping', callback],
      ['node', win, 'ping', callback],
      ['type', p, undefined, callback],
      ['callback', p, 'ping', 'text'],
      ['callback', p, 'ping', null],
      ['callback', p, 'ping', { passive: true }],
      ['callback', p, 'ping', { handleEvent: 'text' }],
      ['signal', p, 'ping', callback, { signal: p }],
      ['options', p, 'ping', callback, true],
      ['signal', p, 'ping', callback, { signal: {} }],
      ['signal', p, 'ping', callback, { signal: null }],
    ].forEach(([name, ...args]) => {
      assert.throws(() => listenInside(...args), TypeError, `${name} is not`);
    });
    fire(p);
    assert.deepEqual(log, []);
  });

  it('with once, makes one call, though the callback dispatches again', () => {
    const { p, a, fire, log } = listening('p(a) q', 'q');
    afterTest(listenInside(p, 'ping', () => log.push('heard') < 3 && fire(a), { once: true }));
    fire(a);
    fire(p);
    assert.deepEqual(log, ['heard']);
  });

  if (setup.flat) return;

  it('with once, makes one call in all its trees, and looks for no more', (done) => {
    const { p, a, b, dom, fire, log } = listening('p(h{k{a}} j{b})', 'p', 'ping', { once: true });
    const { host, inner } = makeHost(dom);
    inTurn(
      done,
      () => {
        [a, a, b, p].forEach((target) => fire(target));
        dom.append(p, host);
      },
      () => {
        fire(inner);
        assert.deepEqual(log, ['a']);
      },
    );
  });

  ['p', 'document', 'h', 'h#'].forEach((name) => {
    it(`hears each event in the open trees under ${name} once`, () => {
      const { a, b, k, fire, log } = listening('p(h{k{a} b})', name);
      [a, b, k].forEach((target) => {
        fire(target);
        fire(target, { bubbles: true });
        fire(target, { composed: true });
        fire(target, { bubbles: true, composed: true });
      });
      assert.equal(log.join(''), 'aaaabbbbkkkk');
    });
  });

  it('hears each event in a form of components once', () => {
    const { form, dom } = page('form');
    dom.wrap(form).innerHTML = '<div></div>';
    const inner = dom.append(
      dom.attachShadow(dom.wrap(form).firstChild, 'open'),
      dom.create('div'),
    );
    dom.flush();
    let calls = 0;
    afterTest(listenInside(form, 'ping', () => calls++));
    [true, false].forEach((composed) =>
      dom.wrap(inner).dispatchEvent(dom.makeEvent({ kind: 'plain', type: 'ping', composed })),
    );
    assert.equal(calls, 2);
  });

  it('hears once what the ponyfill dispatches', () => {
    const { a, make, log } = listening('p(h{k{a}})', 'p');
    [true, false].forEach((composed) => library.dispatchEvent(a, make({ composed })));
    assert.deepEqual(log, ['a', 'a']);
  });

  it('hears moves that a related target keeps within one root', () => {
    const { a, b, c, fire, log } = listening('p(h{k{a b} c})', 'p');
    fire(a, { bubbles: true, composed: true, related: b });
    fire(a, { bubbles: true, composed: true, related: c });
    assert.deepEqual(log, ['a', 'a']);
  });

  it('hears focus that stays in one root', () => {
    const { a, b, dom, log } = listening('p(h{a b})', 'p', 'focus');
    const event = dom.makeEvent({ kind: 'focus', type: 'focus', composed: true, related: b });
    dom.wrap(a).dispatchEvent(event);
    assert.deepEqual(log, ['a']);
  });

  it('hears events in a tree that is not in the document', () => {
    const { a, fire, log } = listening('~p(h{k{a}})', 'p');
    fire(a);
    fire(a, { composed: true });
    assert.deepEqual(log, ['a', 'a']);
  });

  if (!(setup.ponyfill && setup.shady)) {
    it('hears an event again when it is dispatched again', () => {
      const { a, b, dom, make, log } = listening('p(h{a} k{b})', 'p');
      [make(), make({ composed: true })].forEach((event) =>
        [a, a, b].forEach((target) => dom.wrap(target).dispatchEvent(event)),
      );
      assert.equal(log.join(''), 'aabaab');
    });
  }

  it('reveals no closed tree', () => {
    const { a, b, fire, log } = listening('p(h[a k{b}])', 'p');
    [a, b].forEach((target) => [false, true].forEach((composed) => fire(target, { composed })));
    assert.deepEqual(log, ['h', 'h']);
  });

  ['h{p(slot) slot2=x q}(k{a} j@x{b})', 'h[p(slot) slot2=x q](k{a} j@x{b})'].forEach((tree) => {
    it(`counts slotted content as inside: ${tree}`, () => {
      const { a, b, k, j, h, q, fire, log } = listening(tree, 'p');
      [a, b, k, j, h, q].forEach((target) => {
        fire(target);
        fire(target, { bubbles: true, composed: true });
      });
      assert.equal(log.join(''), 'aakk');
    });
  });

  it("leaves the page's listeners their own current target", () => {
    const { h, a, dom, fire, log, nameOf } = listening('p(h{k{a}})', 'p');
    [h, a].forEach((target) => {
      const listener = (event) => log.push(`at ${nameOf(event.currentTarget)}`);
      dom.wrap(target).addEventListener('ping', listener);
      fire(target);
    });
    assert.deepEqual(log, ['h', 'at h', 'a', 'at a']);
  });

  it('finds roots that come later, and follows those that move', (done) => {
    const { p, q, dom, fire, targets, ...nodes } = listening('p(h{}) q', 'p');
    const [outer, nested] = [makeHost(dom), makeHost(dom)];
    const fireInBoth = () => [outer, nested].forEach(({ inner }) => fire(inner));
    const expect = (...hosts) => {
      targets.length = 0;
      fireInBoth();
      assert.sameOrderedMembers(
        targets,
        hosts.map(({ inner }) => inner),
      );
    };
    function change(parent, { host }) {
      dom.append(parent, host);
      dom.flush();
    }
    inTurn(
      done,
      () => change(nodes['h#'], outer),
      () => change(outer.root, nested),
      () => expect(outer, nested),
      () => change(p, outer),
      () => expect(outer, nested),
      () => (change(q, nested), expect(outer)),
      () => expect(outer),
      () => change(p, nested),
      () => expect(outer, nested),
    );
  });

  it('goes on when the node is taken out of the tree that slots content into it', (done) => {
    const { g, a, dom, fire, log } = listening('h{g(p(slot k{a}))}', 'p');
    inTurn(
      done,
      () => (dom.remove(g), dom.flush()),
      () => (fire(a), assert.deepEqual(log, ['a'])),
    );
  });

  it('finds no root once it is stopped', (done) => {
    const { p, dom, fire, log, stop } = listening('p', 'p');
    const { host, inner } = makeHost(dom);
    inTurn(
      done,
      () => (dom.append(p, host), stop()),
      () => (fire(inner), assert.deepEqual(log, [])),
    );
  });

  // ShadyDOM's own setups load no custom elements.
  if (win.customElements && !setup.shady) {
    it('finds the root of a late upgrade', (done) => {
      const { dom, fire, targets, ...nodes } = listening('p(h{})', 'p');
      const name = `late-${Math.random().toString(36).slice(2)}`;
      let inner;
      // The specs are compiled to ES5, in which no class can extend the engine's.
      const connectedCallback = function () {
        inner = dom.append(dom.attachShadow(this, 'open'), dom.create('div'));
      };
      const Late = new Function('Base', 'return class extends Base {}')(win.HTMLElement);
      Late.prototype.connectedCallback = connectedCallback;
      inTurn(
        done,
        () => dom.append(nodes['h#'], doc.createElement(name)),
        () => win.customElements.define(name, Late),
        () => (fire(inner), assert.sameOrderedMembers(targets, [inner])),
      );
    });
  }

  it('hears once what a listener on every open root hears, in 30 random trees', () => {
    const random = randomFrom(584);
    // Left to itself, happy-dom takes an event past the end that its related target sets.
    const followsRelated = !(setup.ponyfill && setup.dom === 'happy-dom');
    const totals = { heard: 0, unheard: 0 };
    for (let round = 0; round < 30; round++) {
      const { tree, elements, roots } = randomTree(random);
      const { dom, listen, make, fire, targets, stop, ...nodes } = listening(tree, 'top');
      const pick = () => elements[random(elements.length)];
      let isHeard;
      ['top', ...roots].forEach((name) =>
        listen(nodes[name], 'pong', () => (isHeard = true), true),
      );
      for (let count = 0; count < 15; count++) {
        const [on, related] = [pick(), random(2) && followsRelated ? pick() : undefined];
        const init = { bubbles: !random(2), composed: !random(2), related: nodes[related] };
        isHeard = false;
        targets.length = 0;
        dom.dispatch(nodes[on], make({ ...init, type: 'pong' }));
        if (related || random(2)) dom.dispatch(nodes[on], make(init));
        else fire(nodes[on], init);
        const scene = JSON.stringify({ on, ...init, related, tree });
        assert.lengthOf(targets, isHeard ? 1 : 0, scene);
        totals[isHeard ? 'heard' : 'unheard']++;
      }
      stop();
      dom.remove(nodes.top);
    }
    assert.isAbove(Math.min(totals.heard, totals.unheard), 20);
  });
});
