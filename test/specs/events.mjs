// Events however they are made: by constructor, by legacy methods, or by the engine.
import { assert } from 'chai';
import { doc, page, setup, win } from './context.mjs';

const isHappy = setup.dom === 'happy-dom';

export function describeEvents() {
  describe('constructors', () => {
    const NAMES = [
      'Event',
      'CustomEvent',
      'UIEvent',
      'MouseEvent',
      'FocusEvent',
      'KeyboardEvent',
      'WheelEvent',
      'ErrorEvent',
    ];
    NAMES.forEach((name) => {
      it(`${name} keeps its flags and its prototype`, () => {
        // Firefox heeds the flag of a key event only for the types of keys.
        const event = new win[name]('keyup', { composed: true, bubbles: true });
        assert.deepEqual(
          [event.type, event.composed, event.bubbles, event.cancelable],
          ['keyup', true, true, false],
        );
        assert.isFalse(new win[name]('ping').composed);
        assert.isTrue(event instanceof win[name] && event instanceof win.Event);
      });
    });

    it('keep the other members, and the constants', () => {
      const { p } = page('p');
      const mouse = new win.MouseEvent('ping', {
        clientX: 3,
        shiftKey: true,
        button: 2,
        relatedTarget: p,
      });
      assert.deepEqual(
        [mouse.clientX, mouse.shiftKey, mouse.button, mouse.relatedTarget === p],
        [3, true, 2, true],
      );
      assert.isNull(new win.FocusEvent('ping').relatedTarget);
      assert.isTrue(new win.KeyboardEvent('ping', { ctrlKey: true }).ctrlKey);
      assert.equal(new win.CustomEvent('ping', { detail: 7 }).detail, 7);
      // happy-dom 15 has them on events only.
      assert.equal((setup.version === '15.11.7' ? mouse : win.Event).AT_TARGET, 2);
    });

    // ShadyDOM's own constructors cannot be subclassed.
    if (!setup.shady) {
      it('can be subclassed', () => {
        function Sub(type, init) {
          return win.Reflect && !setup.flat
            ? Reflect.construct(win.Event, [type, init], Sub)
            : win.Event.call(this, type, init);
        }
        Sub.prototype = Object.create(win.Event.prototype);
        const { p, dom, listen, log } = page('p');
        listen(p, 'ping', (event) =>
          log.push(event instanceof Sub, event.composed, event.target === p),
        );
        dom.dispatch(p, new Sub('ping', { composed: true }));
        assert.deepEqual(log, [true, true, true]);
      });
    }
  });

  describe('composed', () => {
    it('is set on the events that the engine fires for click() and focus(), but not on change', () => {
      const { input, listen, log } = page('input');
      input.type = 'checkbox';
      ['click', 'change', 'focus'].forEach((type) =>
        listen(input, type, (event) => log.push(`${type} ${event.composed}`)),
      );
      input.click();
      input.focus();
      assert.sameMembers(log, ['click true', 'change false', 'focus true']);
    });

    // Firefox has a flag of its own, and sets it by the type.
    if (/firefox/.test(setup.engine)) return;
    it('is not set on a click made by createEvent', () => {
      const { p, dom } = page('p');
      const event = doc.createEvent('MouseEvent');
      event.initEvent('click', true, true);
      dom.dispatch(p, event);
      assert.isFalse(event.composed);
    });
  });

  if (!setup.flat) {
    describe('the related target', () => {
      function seenAtWindow(make) {
        const { p, a, dom, listen, log, nameOf } = page('p h[a]');
        listen(win, 'ping', (event) => log.push(nameOf(event.relatedTarget)), true);
        dom.dispatch(p, make(a));
        return log;
      }

      // The ponyfill does not supply the one that happy-dom's wheel and drag events lack.
      [
        'MouseEvent',
        'FocusEvent',
        'PointerEvent',
        ...(isHappy && setup.ponyfill ? [] : ['WheelEvent', 'DragEvent']),
      ].forEach((name) => {
        if (!win[name]) return;
        it(`of a ${name} is retargeted`, () => {
          assert.deepEqual(
            seenAtWindow((relatedTarget) => new win[name]('ping', { relatedTarget })),
            ['h'],
          );
        });
      });

      if (!isHappy) {
        const init = (event, related) => {
          event.initMouseEvent(
            'ping',
            true,
            true,
            win,
            0,
            0,
            0,
            0,
            0,
            false,
            false,
            false,
            false,
            0,
            related,
          );
          return event;
        };
        it('from initMouseEvent is retargeted', () => {
          assert.deepEqual(
            seenAtWindow((related) => init(doc.createEvent('MouseEvent'), related)),
            ['h'],
          );
        });

        // QtWebKit ignores a second initialisation.
        if (setup.engine !== 'qtwebkit') {
          it('can be set anew after a dispatch', () => {
            const { p, a, dom } = page('p h[a]');
            const event = init(doc.createEvent('MouseEvent'), a);
            dom.dispatch(p, event);
            assert.strictEqual(init(event, p).relatedTarget, p);
          });
        }
      }
    });

    describe('events that the engine fires', () => {
      it('click() runs capture listeners first in a closed tree, among handlers', () => {
        const nodes = page('g[h[button]]');
        const { button, dom, listen, log, names } = nodes;
        const logs = (label) => (event) =>
          void log.push(
            `${label} ${names([event.currentTarget, event.target])} ${event.eventPhase}`,
          );
        ['button', 'h', 'g'].forEach((name) => {
          dom.setHandler(nodes[name], 'click', logs('handler'));
          listen(nodes[name], 'click', logs('capture'), true);
        });
        button.click();
        assert.deepEqual(log, [
          'capture g g 2',
          'capture h h 2',
          'capture button button 2',
          'handler button button 2',
          'handler h h 2',
          'handler g g 2',
        ]);
      });

      it('focus reaches each host once, and a move inside one tree stays there', () => {
        const nodes = page('input0 h[input1 input2]');
        const { input0, input1, input2, listen, log, names } = nodes;
        input0.focus();
        ['focus', 'blur', 'focusout'].forEach((type) =>
          ['h', 'input1'].forEach((name) =>
            listen(nodes[name], type, (event) =>
              log.push(`${type} ${names([event.target, event.relatedTarget])}`),
            ),
          ),
        );
        input1.focus();
        input2.focus();
        assert.deepEqual(log, [
          'focus input1 input0',
          'focus h input0',
          'blur input1 input2',
          'focusout input1 input2',
        ]);
      });

      // happy-dom fires it for few changes.
      if (!isHappy) {
        it('slotchange reaches the slot', (done) => {
          const { h, slot, dom, listen } = page('h{slot}');
          listen(slot, 'slotchange', (event) => done(assert.strictEqual(event.target, slot)), {
            once: true,
          });
          dom.append(h, doc.createElement('div'));
        });
      }

      if (setup.shady) {
        it('ShadyDOM.composedPath() still starts at the inner target', () => {
          const { button, listen, log, names } = page('h{button}');
          listen(doc, 'click', (event) => log.push(names(win.ShadyDOM.composedPath(event))));
          button.click();
          assert.deepEqual(log, ['button h# h body html document window']);
        });
      }

      it('a disabled button is not made to hear a click from inside it', () => {
        const { button, slot, c, dom, listen, log, logs } = page('h{button(slot)}(c)');
        const heard = () => {
          log.length = 0;
          c.click();
          return log.indexOf('button') >= 0;
        };
        button.disabled = true;
        listen(button, 'click', logs('button'));
        const atFirst = heard();
        listen(slot, 'click', logs('slot'));
        dom.flush();
        assert.equal(heard(), atFirst);
        assert.include(log, 'slot');
      });

      it('change stays inside its tree', () => {
        const nodes = page('h{input}');
        const { input, h, listen, log, logs } = nodes;
        input.type = 'checkbox';
        listen(nodes['h#'], 'change', logs('root'));
        listen(h, 'change', logs('host'));
        listen(doc, 'change', logs('document'), true);
        input.click();
        assert.deepEqual(log, ['root']);
      });
    });

    if (
      !setup.shady &&
      (isHappy || (win.HTMLSlotElement && win.HTMLSlotElement.prototype.assign))
    ) {
      describe('manual assignment', () => {
        it('decides the slot, in a closed tree too', () => {
          const { h, c, slot1, slot2, dom, listen, log, names } = page('h(c) ~slot1 ~slot2');
          const root = h.attachShadow({ mode: 'closed', slotAssignment: 'manual' });
          root.append(slot1, slot2);
          slot2.assign(c);
          listen(slot2, 'ping', (event) => log.push(names(event.composedPath().slice(0, 2))));
          dom.dispatch(c, dom.setRelatedTargets(new win.Event('ping', { bubbles: true }), [h]));
          assert.deepEqual(log, ['c slot2']);
        });
      });
    }
  }

  // Its optimiser has a fault that `flatten` must keep clear of. It takes about 8,500 rounds.
  if (setup.engine === 'qtwebkit') {
    describe('once the engine has optimised our code', () => {
      it('listeners can still be removed', () => {
        const { p, dom } = page('p');
        let calls = 0;
        for (let round = 0; round < 20000; round++) {
          const listener = () => calls++;
          const options = { capture: round % 2 === 0 };
          dom.listen(p, 'ping', listener, options);
          dom.dispatch(p, new win.Event('ping'));
          dom.unlisten(p, 'ping', listener, options);
          assert.equal(calls, round + 1);
        }
      });
    });
  }

  if (!setup.dom) {
    describe('events of targets that are no nodes', () => {
      it('run capture listeners first when the engine fires them', (done) => {
        const request = new win.XMLHttpRequest();
        const log = [];
        request.addEventListener('loadend', () => {
          assert.deepEqual(log, [true]);
          done();
        });
        request.addEventListener('loadend', (event) => log.push(event.target === request), true);
        request.open('GET', win.location.pathname);
        request.send();
      });
    });
  }
}
