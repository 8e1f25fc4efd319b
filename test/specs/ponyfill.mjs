// These run with the polyfill and without it.
import { assert } from 'chai';
import { afterTest, doc, library, page, setup, win } from './context.mjs';

const {
  composedContains,
  composedPath,
  deepActiveElement,
  deepTarget,
  eventPath,
  happenedInside,
  retarget,
  snapshot,
} = library;
const ponyfillPage = (tree) => page(tree, { ponyfill: true });
const ping = (dom, related) =>
  dom.makeEvent({ kind: 'mouse', type: 'ping', bubbles: true, composed: true, related });

describe('ponyfill', () => {
  it('listens, orders and removes', () => {
    const { p, dom, log, logs } = ponyfillPage('p');
    const bubble = logs('bubble');
    library.addEventListener(p, 'ping', bubble);
    library.addEventListener(
      p,
      'ping',
      { handleEvent: logs('capture') },
      { capture: true, once: true },
    );
    library.addEventListener(p, 'ping', null);
    assert.isTrue(library.dispatchEvent(p, ping(dom)));
    library.removeEventListener(p, 'ping', bubble);
    library.dispatchEvent(p, ping(dom));
    assert.deepEqual(log, ['capture', 'bubble']);
  });

  it("keeps the order under the page's own dispatchEvent, each time, attached or not", () => {
    ['p', '~p'].forEach((tree) => {
      const { p, dom, listen, log, logs } = ponyfillPage(tree);
      const event = ping(dom);
      listen(p, 'ping', logs('bubble'));
      listen(p, 'ping', logs('capture'), true);
      dom.wrap(p).dispatchEvent(event);
      dom.wrap(p).dispatchEvent(event);
      assert.deepEqual(log, ['capture', 'bubble', 'capture', 'bubble']);
    });
  });

  it('gives a frozen snapshot that outlasts the dispatch', () => {
    const { p, q, dom, listen, log, names } = ponyfillPage('p q');
    listen(doc, 'ping', (event) => log.push(snapshot(event)));
    dom.dispatch(p, ping(dom, q));
    const [seen] = log;
    [seen, seen.path, seen.relatedTargets].forEach((part) => assert.isFrozen(part));
    assert.equal(
      names([seen.target, seen.currentTarget, seen.relatedTarget, ...seen.relatedTargets]),
      'p document q q',
    );
    assert.equal(`${seen.eventPhase} ${names(seen.path)}`, '3 p body html document window');
  });

  it('falls back on target when the path is missing, empty or throws', () => {
    const { p, c, q } = ponyfillPage('p(c) q');
    const fail = () => {
      throw new Error('no path');
    };
    [
      { target: c },
      { target: c, composedPath: () => [] },
      { target: c, composedPath: fail },
    ].forEach((event) => {
      [event, { target: c, nativeEvent: event }].forEach((given) => {
        assert.strictEqual(deepTarget(given), c);
        assert.deepEqual([happenedInside(given, p), happenedInside(given, q)], [true, false]);
      });
    });
  });

  it('knows where an event happened after its target was removed', () => {
    const { p, c, q, dom, listen, log } = ponyfillPage('p(c) q');
    listen(c, 'ping', () => dom.append(q, c));
    listen(doc, 'ping', (event) => log.push(happenedInside(event, p), happenedInside(event, q)));
    dom.dispatch(c, ping(dom));
    assert.deepEqual(log, [true, false]);
  });

  it('gives the path of a target that is no node', () => {
    assert.deepEqual(
      eventPath(win).map((item) => item.shadowAdjustedTarget === win),
      [true],
    );
    assert.strictEqual(retarget(win, doc), win);
    assert.isNull(retarget(null, doc));
  });

  it('names a wrong argument', () => {
    const { p, dom } = ponyfillPage('p');
    const event = ping(dom);
    const calls = [
      ['a', () => retarget({}, p)],
      ['b', () => retarget(p)],
      ['target', () => eventPath(null)],
      ['options', () => eventPath(p, true)],
      ['relatedTargets[0]', () => eventPath(p, { relatedTargets: [1] })],
      ['target', () => library.addEventListener('p', 'ping', () => {})],
      ['type', () => library.addEventListener(p, undefined, () => {})],
      ['callback', () => library.removeEventListener(p, 'ping', 'text')],
      ['signal', () => library.addEventListener(p, 'ping', () => {}, { signal: { abort() {} } })],
      ['target', () => library.dispatchEvent(undefined, event)],
      ['event', () => library.dispatchEvent(p, {})],
      ['event', () => composedPath(null)],
      ['event', () => snapshot('ping')],
      ['event', () => deepTarget({})],
      ['node', () => happenedInside(event, null)],
      ['node', () => composedContains(win, p)],
      ['other', () => composedContains(p, 1)],
      ['root', () => deepActiveElement(p)],
      ['window', () => library.install({})],
      ['window', () => library.diagnose(null)],
      ['options', () => library.install(win, false)],
    ];
    calls.forEach(([name, call]) => assert.throws(call, TypeError, `${name} is not`));
  });

  it("keeps the path that it first read, in the page's own listeners too", () => {
    const { p, c, q, dom, log, names } = ponyfillPage('p(c) q');
    dom.wrap(p).addEventListener('ping', (event) => {
      deepTarget(event);
      dom.append(q, c);
      log.push(happenedInside(event, p), happenedInside(event, q), names([deepTarget(event)]));
    });
    dom.wrap(c).dispatchEvent(ping(dom));
    assert.deepEqual(log, [true, false, 'c']);
  });

  it("is not misled by the names of a form's controls", () => {
    const { form, c, dom, log, names } = ponyfillPage('p(form(c))');
    // A DOM in script loses its own way in such a form.
    const taken =
      setup.dom || setup.shady ? [] : ['parentNode', 'assignedSlot', 'defaultView', 'host'];
    taken.forEach((name) => (dom.append(form, dom.create('input')).name = name));
    dom.wrap(c).addEventListener('ping', (event) => log.push(names(composedPath(event))));
    dom.wrap(c).dispatchEvent(ping(dom));
    log.push(names(eventPath(c).map((item) => item.invocationTarget)));
    log.forEach((path) => assert.equal(path, 'c form p body html document window'));
    assert.isTrue(composedContains(doc, c));
  });

  if (setup.flat) return;

  /** What a listener that the page has added at one node reads, of an event that the page dispatches. */
  function readAt(tree, at, on, read, init = {}) {
    const nodes = ponyfillPage(tree);
    const { dom, log } = nodes;
    const related = init.related && nodes[init.related];
    const composed = init.composed !== false;
    const listener = (event) => log.push(read(event, nodes));
    dom.wrap(nodes[at]).addEventListener('ping', listener, true);
    dom
      .wrap(nodes[on])
      .dispatchEvent(dom.makeEvent({ kind: 'mouse', type: 'ping', composed, related }));
    dom.wrap(nodes[at]).removeEventListener('ping', listener, true);
    return log.join();
  }
  function summary(event, { names }) {
    const { target, relatedTarget, path } = snapshot(event);
    return `${names([target, relatedTarget, deepTarget(event)])}: ${names(path)}`;
  }
  const OUTSIDE = 'body html document window';

  [
    ['h{p(slot)}(c)', 'body', 'c', {}, `c null c: c slot p h# h ${OUTSIDE}`],
    ['h[p(slot)](c)', 'body', 'c', {}, `c null c: c h ${OUTSIDE}`],
    ['h[k{a}]', 'body', 'a', {}, `h null h: h ${OUTSIDE}`],
    ['h[k{a}]', 'k', 'a', {}, `k null a: a k# k h# h ${OUTSIDE}`],
    ['h{slot(a)}', 'body', 'a', {}, `h null a: a slot h# h ${OUTSIDE}`],
    ['h{a} k[b]', 'window', 'a', { related: 'b' }, `h k a: a h# h ${OUTSIDE}`],
    ['h{p(a) b}', 'p', 'a', { related: 'b' }, 'a b a: a p h#'],
    ['h{p(a)}', 'p', 'a', { composed: false }, 'a null a: a p h#'],
  ].forEach(([tree, at, on, init, expected]) => {
    it(`answers a listener of the page's at ${at}: ${tree}, ${JSON.stringify(init)}`, () => {
      assert.equal(readAt(tree, at, on, summary, init), expected);
    });
  });

  it('does not count a host that the event never reaches', () => {
    const read = (event, { p, h }) => [happenedInside(event, p), happenedInside(event, h)];
    assert.equal(readAt('h{p(a) b}', 'p', 'a', read), 'true,true');
    assert.equal(readAt('h{p(a) b}', 'p', 'a', read, { composed: false }), 'true,false');
    assert.equal(readAt('h{p(a) b}', 'p', 'a', read, { related: 'b' }), 'true,false');
  });

  it('leaves no inner target with an event that it has read', () => {
    let kept;
    readAt('h[a]', 'body', 'a', (event, { h }) => (kept = { event, h, seen: deepTarget(event) }));
    assert.strictEqual(kept.seen, kept.h);
    assert.strictEqual(deepTarget(kept.event), kept.h);
  });

  ['h{a}', 'h[k{a}]'].forEach((tree) => {
    it(`knows afterwards where it happened, though a listener removed the target: ${tree}`, () => {
      const { p, q, h, a, dom } = ponyfillPage(`p(${tree}) q`);
      const event = ping(dom);
      dom.wrap(a).addEventListener('ping', () => snapshot(event) && dom.remove(a));
      dom.wrap(a).dispatchEvent(event);
      assert.deepEqual([happenedInside(event, p), happenedInside(event, q)], [true, false]);
      assert.strictEqual(deepTarget(event), h);
    });
  });

  ['body', 'a'].forEach((at) => {
    it(`does not take an event's second dispatch for its first, at ${at}`, (done) => {
      const nodes = ponyfillPage('menu(a) q');
      const { menu, a, q, dom, log } = nodes;
      const event = ping(dom);
      const listener = () => log.push(happenedInside(event, menu));
      function dispatchIn(parent) {
        dom.append(parent, a);
        dom.wrap(a).dispatchEvent(event);
      }
      dom.wrap(nodes[at]).addEventListener('ping', listener);
      afterTest(() => dom.wrap(nodes[at]).removeEventListener('ping', listener));
      dispatchIn(menu);
      setTimeout(() => {
        dispatchIn(q);
        // Only a later task tells old WebKit's two dispatches apart.
        const tellsAtOnce = setup.engine !== 'qtwebkit';
        if (tellsAtOnce) dispatchIn(menu);
        const expected = tellsAtOnce ? 'true,false,true' : 'true,false';
        done(log.join() === expected ? undefined : Error(log.join()));
      });
    });
  });

  it("clears the target after the page's dispatch of a list that ends at a root", () => {
    const { a, b, dom, log, names } = ponyfillPage('h{a b}');
    const event = library.setRelatedTargets(ping(dom), [b, null]);
    dom.wrap(a).addEventListener('ping', () => log.push(names(snapshot(event).path)));
    dom.wrap(a).dispatchEvent(event);
    const { target, relatedTargets } = snapshot(event);
    assert.deepEqual([log, target, deepTarget(event), relatedTargets], [['a h#'], null, null, []]);
  });

  // The others give such events no related target, or lose it after any dispatch.
  (/^chromium/.test(setup.engine) ? ['wheel', 'drag'] : []).forEach((kind) => {
    it(`hides the related target of a ${kind} event, during its dispatch and after`, () => {
      const { p, a, dom, log, names } = ponyfillPage('p h[a]');
      const event = dom.makeEvent({ kind, type: 'ping', composed: true, related: a });
      const read = () => log.push(snapshot(event).relatedTarget);
      dom.wrap(p).addEventListener('ping', read);
      dom.wrap(p).dispatchEvent(event);
      read();
      assert.equal(names(log), 'h h');
    });
  });

  ['slot', 'h#'].forEach((name) => {
    it(`reveals no closed tree, for a listener of ${name} that has no call`, () => {
      const nodes = ponyfillPage('h[button slot](c)');
      const { button, h, dom, log, names } = nodes;
      const listener = (event) => log.push(deepTarget(event), snapshot(event).currentTarget);
      dom.wrap(nodes[name]).addEventListener('click', () => {});
      dom.wrap(doc).addEventListener('click', listener);
      afterTest(() => dom.wrap(doc).removeEventListener('click', listener));
      // Under ShadyDOM, old WebKit's own click is not composed.
      const init = { kind: 'mouse', type: 'click', bubbles: true, composed: true };
      [button, h].forEach((target) => dom.wrap(target).dispatchEvent(dom.makeEvent(init)));
      assert.equal(names(log), 'h document h document');
    });
  });

  it('finds a slot of a closed tree by its name, and the first of that name', () => {
    const { slot1, slot2, slot3, c, form, text, dom } = ponyfillPage(
      'h[slot1=x slot2 slot3=x](c@x form@x text)',
    );
    if (!setup.dom) dom.append(form, dom.create('input')).name = 'slot';
    const holders = (node) => [slot1, slot2, slot3].map((slot) => +composedContains(slot, node));
    assert.deepEqual(
      [c, form, text].map((node) => holders(node).join('')),
      ['100', '100', '010'],
    );
  });

  it('retargets', () => {
    const { p, a, b, c, slot, names } = ponyfillPage('p h[k{a} b slot](c)');
    const pairs = [
      [a, p],
      [a, b],
      [b, a],
      [a, a],
      [c, slot],
      [slot, c],
      [a, win],
      [a, null],
    ];
    assert.equal(names(pairs.map(([one, other]) => retarget(one, other))), 'h k b a c h h h');
  });

  it('gives the path that a dispatch would have', () => {
    const { a, b, p, h, names } = ponyfillPage('~g(p h{a b})');
    const show = (path) =>
      path.map((item) =>
        names([
          item.invocationTarget,
          item.shadowAdjustedTarget,
          item.target,
          ...item.relatedTargets,
        ]),
      );
    assert.deepEqual(show(eventPath(a, { composed: true, relatedTargets: [p] })), [
      'a a a p',
      'h# null a p',
      'h h h p',
      'g null h p',
    ]);
    assert.deepEqual(show(eventPath(a)), ['a a a', 'h# null a']);
    assert.deepEqual(show(eventPath(a, { composed: true, relatedTargets: [b] })), [
      'a a a b',
      'h# null a b',
    ]);
    assert.deepEqual(eventPath(h, { relatedTargets: [a] }), []);
  });

  it('reveals no node of a closed tree', () => {
    const { c, input, dom, listen, log, names } = ponyfillPage('h[slot input](c)');
    assert.equal(
      names(eventPath(c).map((item) => item.invocationTarget)),
      'c h body html document window',
    );
    listen(doc, 'ping', (event) =>
      log.push(names([deepTarget(event), composedPath(event)[0], snapshot(event).target])),
    );
    dom.dispatch(input, ping(dom));
    assert.deepEqual(log, ['h h h']);
    input.focus();
    assert.equal(names([deepActiveElement(doc)]), 'h');
  });

  it("sees through open trees, in the page's own listeners too", () => {
    const { h, input, dom, log, names } = ponyfillPage('h{k{input}}');
    dom
      .wrap(h)
      .addEventListener('ping', (event) =>
        log.push(names([deepTarget(event), snapshot(event).target])),
      );
    dom.wrap(input).dispatchEvent(ping(dom));
    assert.deepEqual(log, ['input h']);
    input.focus();
    assert.equal(names([deepActiveElement(doc)]), 'input');
  });

  ['h{p(slot) q}(c)', 'h[p(slot) q](c)'].forEach((tree) => {
    it(`counts slotted content as inside: ${tree}`, () => {
      const { h, p, q, c, dom, listen, log } = ponyfillPage(tree);
      const pairs = [
        [p, c],
        [h, q],
        [c, c],
        [q, c],
        [c, h],
        [h, null],
        [h, win],
      ];
      assert.deepEqual(
        pairs.map(([node, other]) => composedContains(node, other)),
        [true, true, true, false, false, false, false],
      );
      listen(doc, 'ping', (event) => log.push(happenedInside(event, p), happenedInside(event, q)));
      dom.dispatch(c, ping(dom));
      assert.deepEqual(log, [true, false]);
    });
  });
});
