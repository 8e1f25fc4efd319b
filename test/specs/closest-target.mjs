// These run with the polyfill and without it.
import { assert } from 'chai';
import { afterTest, doc, library, page, setup, win } from './context.mjs';

const { closestTarget, composedClosest } = library;

/** Builds trees in which the nodes of `marked` match `.it`. */
function markedPage(tree, marked) {
  const nodes = page(tree);
  marked.forEach((name) => nodes.dom.setAttribute(nodes[name], 'class', 'it'));
  return nodes;
}

/** What `read` returns in a listener of the page's own. */
function heardAt({ dom }, at, on, read) {
  const results = [];
  const listener = (event) => results.push(read(event));
  dom.wrap(at).addEventListener('ping', listener);
  afterTest(() => dom.wrap(at).removeEventListener('ping', listener));
  const event = dom.makeEvent({ kind: 'plain', type: 'ping', bubbles: true, composed: true });
  dom.wrap(on).dispatchEvent(event);
  assert.lengthOf(results, 1);
  return results[0];
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

describe('closestTarget', () => {
  // Each row has a tree, the nodes that match, the listener's node, the target, and the answer.
  const FLAT = [
    ['p(q(a))', 'p q', 'body', 'a', 'q'],
    ['p(q(a))', 'p q a', 'body', 'a', 'a'],
    ['p(q(a))', 'q', 'q', 'a', 'q'],
    ['p(q(a))', 'p', 'q', 'a', 'null'],
    ['p(text) q', 'p', 'window', 'text', 'p'],
    ['p q', 'q', 'window', 'p', 'null'],
    ['p', 'p', 'document', 'document', 'null'],
  ];
  const SHADOW = [
    ['h{k{p(a)}}', 'h p', 'body', 'a', 'p'],
    ['g(h{k{a}})', 'g', 'document', 'a', 'g'],
    ['h{p(slot)}(c)', 'h p', 'body', 'c', 'p'],
    ['h{k{p(slot1)}(slot2)}(c)', 'p k', 'window', 'c', 'p'],
    ['h{p(slot=x)}(c)', 'p', 'body', 'c', 'null'],
    ['h[p(slot)](c)', 'h p slot', 'body', 'c', 'h'],
    ['h[k{a}]', 'k a', 'body', 'a', 'null'],
    ['h[p(k{a})]', 'a', 'p', 'a', 'a'],
    ['h{p(a)}', 'h', 'p', 'a', 'null'],
  ];
  FLAT.concat(setup.flat ? [] : SHADOW).forEach(([tree, marked, at, on, expected]) => {
    it(`finds ${expected} of ${marked}, from ${on} up to ${at}: ${tree}`, () => {
      const nodes = markedPage(tree, marked.split(' '));
      const found = heardAt(nodes, nodes[at], nodes[on], (event) => closestTarget(event, '.it'));
      assert.equal(nodes.nameOf(found), expected);
    });
  });

  it("goes up to the current target of React's event, or else of the native one", () => {
    const nodes = markedPage('g(p(q(a)))', ['p']);
    const { g, p, q, a } = nodes;
    const read = (currentTarget) => (nativeEvent) =>
      closestTarget({ target: a, currentTarget, nativeEvent }, '.it');
    const found = [
      heardAt(nodes, g, a, read(p)),
      heardAt(nodes, g, a, read(q)),
      heardAt(nodes, q, a, read(undefined)),
    ];
    assert.equal(nodes.names(found), 'p null null');
  });

  it('falls back on target when there is no path', () => {
    const nodes = markedPage('p(a)', ['p']);
    assert.strictEqual(closestTarget({ target: nodes.a }, '.it'), nodes.p);
    assert.isNull(closestTarget({ target: null }, '.it'));
  });

  it("is not misled by an element's own members", () => {
    const nodes = markedPage('p(a)', ['p']);
    nodes.a.matches = ['a list of its own'];
    nodes.a.document = 'report.pdf';
    const found = heardAt(nodes, doc, nodes.a, (event) => closestTarget(event, '.it'));
    assert.strictEqual(found, nodes.p);
  });

  it('works in a document that has no root element', () => {
    const empty = doc.implementation.createHTMLDocument('');
    empty.removeChild(empty.documentElement);
    const target = empty.createElement('b');
    assert.strictEqual(closestTarget({ target }, 'b'), target);
  });

  it("throws the engine's own error for a bad selector, whatever the path", () => {
    const nodes = page('p');
    const { html, p } = nodes;
    const expected = errorOf(() => (html.matches || html.webkitMatchesSelector).call(html, '[='));
    assert.isString(expected);
    [p, doc, win].forEach((on) => {
      const read = (event) => errorOf(() => closestTarget(event, '[='));
      assert.equal(heardAt(nodes, on, on, read), expected);
    });
  });

  it('names a wrong argument', () => {
    assert.throws(() => closestTarget(null, 'p'), TypeError, 'event is not');
    assert.throws(() => closestTarget({}, 'p'), TypeError, 'event is not');
    assert.throws(() => closestTarget({ target: doc }), TypeError, 'selector is not');
  });
});

describe('composedClosest', () => {
  // Each row has a tree, the nodes that match, the node to start from, and the answer.
  const FLAT = [
    ['p(q(a))', 'p q', 'a', 'q'],
    ['p(q(a))', 'p a', 'a', 'a'],
    ['p(q(a))', 'a', 'q', 'null'],
    ['~p(text)', 'p', 'text', 'p'],
    ['p', 'p', 'document', 'null'],
  ];
  const SHADOW = [
    ['g(h{k{a}})', 'g', 'a', 'g'],
    ['h{a}', 'h a', 'h#', 'h'],
    ['h{p(slot)}(text)', 'h p', 'text', 'p'],
    ['h{k{p(slot1)}(slot2)}(c)', 'p k', 'c', 'p'],
    ['h{p(slot=x)}(c)', 'h p', 'c', 'h'],
    ['h{p(slot(a))}', 'p', 'a', 'p'],
    ['h[p(a)]', 'h p', 'a', 'p'],
    ['g(h[k[a]])', 'g', 'a', 'g'],
    ['h[p(slot)](c)', 'h p slot', 'c', 'h'],
    ['h[k{p(slot1)}(slot2)](c)', 'p k', 'c', 'null'],
    ['h{k[p(slot1)](slot2)}(c)', 'p k', 'c', 'k'],
    ['h[k{p(slot)}(c)]', 'p', 'c', 'p'],
  ];
  FLAT.concat(setup.flat ? [] : SHADOW).forEach(([tree, marked, from, expected]) => {
    it(`finds ${expected} of ${marked}, from ${from}: ${tree}`, () => {
      const nodes = markedPage(tree, marked.split(' '));
      // The library has then been given a node of each closed tree, and must still not tell.
      marked.split(' ').forEach((name) => library.composedContains(nodes[name], null));
      assert.equal(nodes.nameOf(composedClosest(nodes[from], '.it')), expected);
    });
  });

  it('starts from a comment, which no slot takes', () => {
    const nodes = markedPage(setup.flat ? 'h' : 'h[slot]', setup.flat ? ['h'] : ['h', 'slot']);
    const comment = nodes.dom.append(nodes.h, doc.createComment(''));
    assert.strictEqual(composedClosest(comment, '.it'), nodes.h);
  });

  it('throws for a bad selector from any node, and names a wrong argument', () => {
    [page('p').p, doc].forEach((node) =>
      assert.isString(errorOf(() => composedClosest(node, '[='))),
    );
    assert.throws(() => composedClosest(null, 'p'), TypeError, 'node is not');
    assert.throws(() => composedClosest(win, 'p'), TypeError, 'node is not');
    assert.throws(() => composedClosest(doc), TypeError, 'selector is not');
  });
});
