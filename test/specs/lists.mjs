// The interface of lists. Their rules are in cases.mjs.
import { assert } from 'chai';
import { library, page, setup, win } from './context.mjs';

const { setRelatedTargets } = library;
const ping = () => new win.Event('ping');

describe('setRelatedTargets', () => {
  it('returns the event, and copies an array or an array-like', () => {
    const { p, q, names } = page('p q');
    [[p, null, q], { 0: p, 1: null, 2: q, length: 3 }].forEach((given) => {
      const event = ping();
      assert.strictEqual(setRelatedTargets(event, given), event);
      given[0] = q;
      assert.equal(names(event.relatedTargets), 'p null q');
      assert.isFalse(Object.isFrozen(given));
    });
  });

  it('gives a frozen array, the same one at each read', () => {
    const event = setRelatedTargets(ping(), [win]);
    assert.isArray(event.relatedTargets);
    assert.isFrozen(event.relatedTargets);
    assert.strictEqual(event.relatedTargets, event.relatedTargets);
  });

  it('replaces an earlier list, any number of times', () => {
    const { p, names } = page('p');
    const event = ping();
    for (let count = 0; count < 20000; count++) setRelatedTargets(event, [win]);
    assert.equal(names(setRelatedTargets(event, [p]).relatedTargets), 'p');
  });

  it('adds nothing that a loop over the keys would meet', () => {
    const event = ping();
    const before = Object.keys(event);
    assert.sameMembers(Object.keys(setRelatedTargets(event, [win])), before);
  });

  it('names what is wrong, and leaves the event as it was', () => {
    const { p, names } = page('p');
    const event = setRelatedTargets(ping(), [p]);
    [undefined, null, {}, p].forEach((value) =>
      assert.throws(() => setRelatedTargets(value, []), TypeError, /^event /),
    );
    [undefined, null, 'text', {}, { length: -1 }, p, win, () => {}].forEach((value) =>
      assert.throws(() => setRelatedTargets(event, value), TypeError, /^targets /),
    );
    [undefined, 0, 'p', {}].forEach((value) =>
      assert.throws(() => setRelatedTargets(event, [win, value]), TypeError, /^targets\[1\] /),
    );
    assert.equal(names(event.relatedTargets), 'p');
  });

  it('takes 10,000 entries, and no more', () => {
    const entries = [];
    while (entries.length < 10000) entries.push(null);
    const event = setRelatedTargets(ping(), entries);
    assert.throws(() => setRelatedTargets(event, entries.concat(null)), RangeError);
    assert.throws(() => setRelatedTargets(event, { length: 4e9 }), RangeError);
    assert.lengthOf(event.relatedTargets, 10000);
  });

  it('demands that the list start with the relatedTarget that the event was made with', () => {
    const { p, q, dom, names } = page('p q');
    const event = dom.makeEvent({ kind: 'mouse', type: 'ping', related: p });
    [[], [q, p], [null]].forEach((list) =>
      assert.throws(() => setRelatedTargets(event, list), TypeError, /^targets\[0\] /),
    );
    assert.equal(names(setRelatedTargets(event, [p, q]).relatedTargets), 'p q');
  });

  it('refuses during dispatch', () => {
    const { p, dom, listen, log } = page('p');
    listen(
      p,
      'ping',
      (event) => {
        try {
          setRelatedTargets(event, [p]);
        } catch (error) {
          log.push(error.name, dom.read(event).relatedTargets.length);
        }
      },
      true,
    );
    dom.dispatch(p, ping());
    assert.deepEqual(log, ['InvalidStateError', 0]);
  });

  if (!setup.flat) {
    it("hides closed trees from the page's own listeners and dispatchEvent too", () => {
      const { p, a, dom, log, names } = page('p h[a]');
      const event = setRelatedTargets(ping(), [a]);
      dom.wrap(p).addEventListener('ping', () => log.push(names(event.relatedTargets)));
      dom.wrap(p).dispatchEvent(event);
      assert.deepEqual([...log, names(event.relatedTargets)], ['h', 'h']);
    });

    ['page', 'library'].forEach((sender) => {
      it(`loses none of the page's own listeners when the ${sender} dispatches`, () => {
        const nodes = page('p h{a}');
        const { p, a, dom, log, names } = nodes;
        // A type that no listener of ours has heard, so that we join no dispatch by chance.
        const type = `from-${sender}`;
        const init = { bubbles: true, composed: true };
        const event = setRelatedTargets(new win.Event(type, init), [p]);
        ['h', 'a', 'h#'].forEach((name) => {
          const listener = () => log.push(`${name}:${names(event.relatedTargets)}`);
          dom.wrap(nodes[name]).addEventListener(type, listener);
        });
        dom.wrap(win.document).addEventListener(type, () => log.push('document'), {
          capture: true,
          once: true,
        });
        if (sender === 'page') dom.wrap(a).dispatchEvent(event);
        else dom.dispatch(a, event);
        // Without the polyfill, their order is ShadyDOM's.
        assert.sameMembers(log, ['document', 'a:p', 'h#:p', 'h:p']);
      });
    });
  }
});
