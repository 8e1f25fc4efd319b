// What engines already do, and must go on doing.
import { assert } from 'chai';
import { TREE, afterTest, doc, isPhantom, page, ping, setup, win } from './context.mjs';

const click = () =>
  new win.MouseEvent('click', { bubbles: true, composed: true, cancelable: true });

/** Collects the errors that are reported to the window, and keeps them from mocha. */
function catchReports() {
  const reports = [];
  if (setup.dom) {
    const listener = (event) => reports.push(event.message);
    win.addEventListener('error', listener);
    afterTest(() => win.removeEventListener('error', listener));
  } else {
    const { onerror } = win;
    win.onerror = (message) => !!reports.push(message);
    afterTest(() => (win.onerror = onerror));
  }
  return reports;
}

export function describeUnchanged() {
  describe('listeners', () => {
    it('get the very event, with the current target as this', () => {
      const { h, a, dom, listen, log } = page(TREE);
      const event = ping();
      listen(
        h,
        'ping',
        function (given) {
          log.push(
            given === event,
            this === h,
            !given.isTrusted,
            given.srcElement === given.target,
          );
        },
        true,
      );
      dom.dispatch(a, event);
      assert.deepEqual(log, [true, true, true, true]);
    });

    it('may be frozen objects, whose handleEvent is looked up at each call', () => {
      const { a, dom, listen, log } = page(TREE);
      const base = { handleEvent: () => log.push('early') };
      const listener = Object.freeze(Object.create(base));
      listen(a, 'ping', listener, true);
      base.handleEvent = function () {
        log.push(this === listener);
      };
      dom.dispatch(a, ping());
      assert.deepEqual(log, [true]);
    });

    it('are added once for each phase, and removed by phase', () => {
      const { a, dom, listen, log, logs } = page(TREE);
      const listener = Object.freeze(logs('heard'));
      [false, { capture: false }, undefined, true, { capture: true }].forEach((options) =>
        listen(a, 'ping', listener, options),
      );
      dom.dispatch(a, ping());
      assert.lengthOf(log, 2);
      dom.unlisten(a, 'ping', listener, { capture: true });
      dom.unlisten(a, 'ping', listener, true);
      dom.dispatch(a, ping());
      assert.lengthOf(log, 3);
    });

    it('keep their order in a long list that changes', () => {
      const { a, dom, listen, log, logs } = page(TREE);
      const numbers = [];
      while (numbers.length < 40) numbers.push(numbers.length);
      const listeners = numbers.map(logs);
      listeners.concat(listeners).forEach((listener) => listen(a, 'ping', listener, true));
      listen(a, 'ping', logs('bubble'));
      dom.dispatch(a, ping());
      listeners.slice(1, 38).forEach((listener) => dom.unlisten(a, 'ping', listener, true));
      listen(a, 'ping', listeners[5], true);
      dom.dispatch(a, ping());
      listeners.forEach((listener) => dom.unlisten(a, 'ping', listener, true));
      dom.dispatch(a, ping());
      assert.deepEqual(log, numbers.concat('bubble', 0, 38, 39, 5, 'bubble', 'bubble'));
    });

    it('read an options object as options, not as capture', () => {
      const { h, a, dom, listen, log } = page('h(a)');
      listen(h, 'ping', (event) => log.push(event.eventPhase), {});
      dom.dispatch(a, ping());
      assert.deepEqual(log, [3]);
    });

    it('with once are gone before they run', () => {
      const { h, a, dom, listen, log } = page(TREE);
      listen(h, 'ping', () => log.push('once') && dom.dispatch(a, ping()), {
        once: true,
        capture: true,
      });
      dom.dispatch(a, ping());
      assert.deepEqual(log, ['once']);
    });

    if (!setup.flat) {
      it('with once are not spent by an event that ends before them', () => {
        const { h, a, dom, listen, log, logs } = page(TREE);
        listen(h, 'ping', logs('h'), { once: true, capture: true });
        dom.dispatch(a, dom.setRelatedTargets(ping(), [h]));
        assert.deepEqual(log, []);
        dom.dispatch(a, ping());
        assert.deepEqual(log, ['h']);
      });

      it('can be added to and removed from a slot that has no parent', () => {
        const { slot, dom, log, logs } = page('~slot');
        const listener = logs('slot');
        dom.unlisten(slot, 'ping', listener);
        dom.listen(slot, 'ping', listener);
        assert.isTrue(dom.dispatch(slot, ping()));
        assert.deepEqual(log, ['slot']);
      });
    }

    it('cannot cancel if passive, and can if a neighbour is', () => {
      const { h, a, dom, listen } = page(TREE);
      const prevent = (event) => event.preventDefault();
      listen(a, 'ping', () => {}, { passive: true });
      listen(h, 'ping', prevent, { passive: true, capture: true });
      assert.isTrue(dom.dispatch(a, ping()));
      listen(a, 'ping', prevent, true);
      assert.isFalse(dom.dispatch(a, ping()));
    });

    if (win.AbortController) {
      it('are removed by their signal, and can then be added again', () => {
        const { a, dom, listen, log, logs } = page(TREE);
        const controller = new win.AbortController();
        const listener = logs('heard');
        listen(a, 'ping', listener, { capture: true, signal: controller.signal });
        dom.dispatch(a, ping());
        controller.abort();
        listen(a, 'ping', logs('aborted'), { capture: true, signal: controller.signal });
        dom.dispatch(a, ping());
        listen(a, 'ping', listener, true);
        dom.dispatch(a, ping());
        assert.deepEqual(log, ['heard', 'heard']);
      });
    }

    it('that throw are reported once each, and stop nothing', () => {
      const { h, a, dom, listen, log, logs } = page(TREE);
      const reports = catchReports();
      const fails = (message) => () => {
        throw new Error(message);
      };
      listen(a, 'ping', fails('third'));
      listen(a, 'ping', fails('second'), true);
      listen(h, 'ping', fails('first'), true);
      listen(h, 'ping', logs('after'));
      assert.isTrue(dom.dispatch(a, ping()));
      assert.deepEqual(log, ['after']);
      assert.deepEqual(
        reports.map((message) => /first|second|third/.exec(message)[0]),
        ['first', 'second', 'third'],
      );
    });

    it('work for any type', () => {
      const { a, dom, listen, log } = page(TREE);
      // ShadyDOM itself keeps listeners in plain objects, but is no longer asked to.
      const types = ['__proto__', 'constructor', 'toString', '0', 'a b'];
      types.forEach((type) => listen(a, type, (event) => log.push(event.type), true));
      types.forEach((type) => dom.dispatch(a, new win.Event(type)));
      assert.deepEqual(log, types);
    });

    it('on the window can be added without a receiver', () => {
      const { addEventListener, removeEventListener } = win;
      const { log, logs } = page('');
      const listener = logs('heard');
      // jsdom refuses such a call.
      const receiver = setup.dom === 'jsdom' ? win : undefined;
      addEventListener.call(receiver, 'ping', listener, true);
      win.dispatchEvent(ping());
      removeEventListener.call(receiver, 'ping', listener, true);
      win.dispatchEvent(ping());
      assert.deepEqual(log, ['heard']);
    });
  });

  describe('handlers', () => {
    it('cancel by returning false, keep their place when replaced, and read back', () => {
      const { h, a, dom, listen, log, logs } = page(TREE);
      const handler = () => !log.push('handler');
      dom.setHandler(h, 'click', logs('replaced'));
      listen(h, 'click', logs('listener'));
      dom.setHandler(h, 'click', handler);
      assert.equal(dom.wrap(h).onclick, handler);
      assert.isFalse(dom.dispatch(a, click()));
      dom.setHandler(h, 'click', null);
      assert.isNull(dom.wrap(h).onclick);
      assert.isTrue(dom.dispatch(a, click()));
      // Old WebKit, and Chromium 56, move a handler of its own to the end.
      assert.deepEqual(
        log,
        setup.flat || setup.engine === 'chromium56'
          ? ['listener', 'handler', 'listener']
          : ['handler', 'listener', 'listener'],
      );
    });
  });

  describe('dispatch', () => {
    it('returns whether the event was not cancelled, in a detached tree too', () => {
      const { p, dom, listen } = page('~p');
      assert.strictEqual(dom.dispatch(p, ping()), true);
      listen(p, 'ping', (event) => event.preventDefault(), true);
      assert.strictEqual(dom.dispatch(p, ping()), false);
      assert.strictEqual(dom.dispatch(p, ping({ cancelable: false })), true);
    });

    it('shows a stop in cancelBubble, until the end', () => {
      const { a, dom, listen, log } = page(TREE);
      const event = ping();
      listen(a, 'ping', () =>
        log.push(event.cancelBubble, event.stopPropagation(), event.cancelBubble),
      );
      dom.dispatch(a, event);
      assert.deepEqual([...log, event.cancelBubble], [false, undefined, true, false]);
    });

    it('runs no listener for an event that was stopped before', () => {
      const { h, a, dom, listen, log, logs } = page(TREE);
      const event = ping();
      [win, h, a].forEach((target) => listen(target, 'ping', logs('heard'), true));
      event.stopPropagation();
      dom.dispatch(a, event);
      assert.deepEqual(log, []);
    });

    it('can nest, each event keeping its own view', () => {
      const { h, a, p, dom, listen, log, names } = page(`${TREE} p`);
      const outer = ping();
      listen(p, 'ping', (inner) => log.push(names([inner.target, outer.currentTarget])));
      listen(a, 'ping', () => dom.dispatch(p, ping()), true);
      listen(h, 'ping', (event) => log.push(names([event.currentTarget])));
      dom.dispatch(a, outer);
      assert.deepEqual(log, ['p a', 'h']);
    });

    it('orders the listeners of a target that is no node', () => {
      const { dom, listen, log } = page('');
      const request = new win.XMLHttpRequest();
      const listener = (name) => (event) =>
        log.push(name, event.eventPhase, event.composedPath().length);
      request.addEventListener('ping', listener('bubble'));
      request.addEventListener('ping', listener('capture'), true);
      listen(win, 'ping', listener('window'));
      assert.isTrue(dom.wrap(request).dispatchEvent(ping()));
      assert.deepEqual(log, ['capture', 2, 1, 'bubble', 2, 1]);
    });

    it('sets window.event', () => {
      const { p, dom, listen, log } = page('p');
      const listener = () => (event) => log.push(win.event === event);
      listen(p, 'ping', listener());
      listen(p, 'ping', listener(), true);
      dom.dispatch(p, ping());
      assert.deepEqual(log, [true, true]);
    });

    it('leaves a target that can be read in a timer', (done) => {
      const { h, a, dom } = page(TREE);
      const event = ping();
      dom.dispatch(a, event);
      setTimeout(() => {
        assert.strictEqual(event.target, setup.flat ? a : h);
        assert.isNull(event.currentTarget);
        done();
      });
    });

    it('is not misled by the host of a link, or by the names of controls', () => {
      const { form, link, c, dom, listen, log, names } = page('form(link(c)) ~form2');
      link.href = 'http://example.invalid/';
      // ShadyDOM and the DOMs in Node read these names themselves.
      (setup.shady || setup.dom
        ? ['host']
        : ['parentNode', 'nodeType', 'host', 'assignedSlot', 'defaultView']
      ).forEach((name) => {
        const input = form.appendChild(doc.createElement('input'));
        input.name = name;
        afterTest(() => (input.name = ''));
      });
      listen(
        doc,
        'ping',
        (event) => log.push(names([event.target]), names(event.composedPath())),
        true,
      );
      dom.dispatch(c, dom.setRelatedTargets(ping(), [link, form]));
      form.innerHTML = '';
      assert.deepEqual(log, ['c', 'c link form body html document window']);
    });

    it('ignores a relatedTarget that a library has put on a plain event', () => {
      const { h, a, dom, listen, log, logs } = page(TREE);
      const event = ping();
      event.relatedTarget = a;
      listen(h, 'ping', logs('heard'));
      dom.dispatch(h, event);
      assert.deepEqual(log, ['heard']);
      assert.strictEqual(event.relatedTarget, a);
    });
  });

  describe('default actions', () => {
    const within = (inner) => (setup.flat ? `h(${inner})` : `h{${inner}}`);

    it('tick a checkbox before listeners run, and untick it if they cancel', () => {
      const { h, input, dom, listen, log } = page(within('input'));
      input.type = 'checkbox';
      listen(h, 'click', () => log.push(input.checked), true);
      dom.dispatch(input, click());
      listen(h, 'click', (event) => event.preventDefault(), true);
      input.click();
      assert.deepEqual([...log, input.checked], [true, false, true]);
    });

    it("pass a label's click to its control, once", () => {
      const { input, c, dom } = page(within('label(input c)'));
      input.type = 'checkbox';
      dom.dispatch(c, click());
      assert.isTrue(input.checked);
    });

    it('submit a form', () => {
      const { form, button, listen, log } = page(within('form(button)'));
      listen(form, 'submit', (event) => log.push(event.target === form, event.preventDefault()));
      button.click();
      assert.deepEqual(log, [true, undefined]);
    });

    if (!setup.dom) {
      it('follow a link', (done) => {
        const { link, c, dom, listen } = page(within('link(c)'));
        link.href = '#followed';
        afterTest(() => win.history.replaceState(null, '', win.location.pathname));
        listen(win, 'hashchange', () => done(assert.equal(win.location.hash, '#followed')));
        dom.dispatch(c, click());
      });
    }
  });

  describe('dispatchEvent refuses', () => {
    const errorOf = (action) => {
      try {
        action();
      } catch (error) {
        return error.name;
      }
      return 'nothing';
    };

    it('what is no event', () => {
      const { a, dom } = page(TREE);
      [undefined, null, {}, 'ping'].forEach((value) => {
        assert.equal(
          errorOf(() => dom.dispatch(a, value)),
          isPhantom ? 'UNSPECIFIED_EVENT_TYPE_ERR' : 'TypeError',
        );
      });
    });

    // happy-dom has no such thing.
    if (setup.dom !== 'happy-dom') {
      it('an event that is not initialised', () => {
        const { a, dom } = page(TREE);
        const event = doc.createEvent('Event');
        assert.equal(
          errorOf(() => dom.dispatch(a, event)),
          isPhantom ? 'UNSPECIFIED_EVENT_TYPE_ERR' : 'InvalidStateError',
        );
        assert.isNull(event.target);
      });
    }

    it('an event in flight, which goes on unharmed', () => {
      const { h, a, dom, listen, log } = page(TREE);
      listen(h, 'ping', (event) => log.push(errorOf(() => dom.dispatch(a, event))), true);
      listen(a, 'ping', (event) => log.push(event.target === a));
      dom.dispatch(a, ping());
      assert.deepEqual(log, [isPhantom ? 'DISPATCH_REQUEST_ERR' : 'InvalidStateError', true]);
    });
  });
}
