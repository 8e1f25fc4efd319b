// What a page has put on its own events, listeners and signals must be left as it is.
import { assert } from 'chai';
import { TREE, afterTest, isPhantom, page, ping, setup, win } from './context.mjs';

const define = (object, name, value) =>
  Object.defineProperty(object, name, { value, configurable: true, writable: true });

/** What `read` gives in both phases at the window, as a target and as an ancestor, and afterwards. */
function readings(makeEvent, read) {
  const { a, dom, listen, log } = page(TREE);
  [true, false].forEach((capture) =>
    listen(win, 'ping', (event) => log.push(read(event)), capture),
  );
  [win, a].forEach((target) => {
    const event = makeEvent();
    dom.dispatch(target, event);
    log.push(read(event));
  });
  return log;
}
const sixTimes = (value) => [value, value, value, value, value, value];

export function describePageMembers() {
  describe("an event keeps the page's own", () => {
    const fields = { path: '/home', relatedTargets: 'mine', changedTouches: 2 };
    // There it cannot be redefined.
    if (!isPhantom) fields.target = 'fake';
    Object.keys(fields).forEach((name) => {
      it(name, () => {
        const seen = readings(
          () => define(ping(), name, fields[name]),
          (event) => event[name],
        );
        assert.deepEqual(seen, sixTimes(fields[name]));
      });
    });

    it('getter from its class', () => {
      function makeEvent() {
        const event = ping();
        event.__proto__ = Object.create(event.__proto__, { path: { get: () => '/home' } });
        return event;
      }
      assert.deepEqual(
        readings(makeEvent, (event) => event.path),
        sixTimes('/home'),
      );
    });

    it('enumerable members', () => {
      function keysOf(event) {
        const inherited = [];
        for (const key in event) inherited.push(key);
        return `${Object.keys(event).sort()} ${inherited.sort()}`;
      }
      assert.deepEqual(readings(ping, keysOf), sixTimes(keysOf(ping())));
    });

    it('composedPath', () => {
      function makeEvent() {
        const event = ping();
        event.composedPath = () => 'fake';
        return event;
      }
      assert.deepEqual(
        readings(makeEvent, (event) => event.composedPath()),
        sixTimes('fake'),
      );
    });

    ['stopPropagation', 'stopImmediatePropagation'].forEach((method) => {
      it(`spy, which hears no call but the page's ${method}`, () => {
        const { a, dom, listen, log } = page(TREE);
        const event = ping();
        ['stopPropagation', 'stopImmediatePropagation'].forEach((name) => {
          event[name] = () => log.push(name) && win.Event.prototype[name].call(event);
        });
        listen(win, 'ping', () => {}, true);
        listen(a, 'ping', () => event[method](), true);
        [win, a].forEach((target) => dom.dispatch(target, event));
        assert.deepEqual(log, [method]);
      });
    });
  });

  describe('a listener runs', () => {
    it('though it has a call of its own', () => {
      const { a, dom, listen, log, logs } = page(TREE);
      listen(a, 'ping', define(logs('listener'), 'call', logs('call')), true);
      dom.dispatch(a, ping());
      assert.deepEqual(log, ['listener']);
    });

    it('beside a global Zone that is not zone.js', () => {
      const { a, dom, listen, log, logs } = page(TREE);
      win.Zone = { current: {}, root: {} };
      afterTest(() => delete win.Zone);
      listen(a, 'ping', logs('heard'), true);
      dom.dispatch(a, ping());
      assert.deepEqual(log, ['heard']);
    });
  });

  // The DOMs in Node remove their listeners by the abort event.
  if (win.AbortController && !setup.dom) {
    describe("a signal's listener", () => {
      it('is gone before abort is heard, and can be added again then', () => {
        const { a, dom, listen, log, logs } = page(TREE);
        const controller = new win.AbortController();
        const listener = logs('heard');
        controller.signal.addEventListener('abort', () => {
          dom.dispatch(a, ping());
          listen(a, 'ping', listener, true);
        });
        listen(a, 'ping', listener, { capture: true, signal: controller.signal });
        controller.abort();
        log.push('aborted');
        dom.dispatch(a, ping());
        assert.deepEqual(log, ['aborted', 'heard']);
      });

      it('outlasts an abort event that a script has made', () => {
        const { a, dom, listen, log, logs } = page(TREE);
        const { signal } = new win.AbortController();
        listen(a, 'ping', logs('heard'), { capture: true, signal });
        signal.dispatchEvent(new win.Event('abort'));
        dom.dispatch(a, ping());
        assert.deepEqual(log, ['heard']);
      });
    });
  }
}
