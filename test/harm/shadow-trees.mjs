// Plain use of shadow trees, which DOMs that have them mostly get right by themselves.
import { browser } from './needs.mjs';

const trees = (win, setup) => !setup.flat;
const ping = (win, composed) => new win.Event('ping', { bubbles: true, composed });

function logAt({ log, atEnd }, dom, targets, type) {
  const listener = (event) => log(event.currentTarget, event.target);
  targets.forEach((target) => {
    dom.listen(target, type, listener);
    atEnd(() => dom.unlisten(target, type, listener));
  });
}

export const shadowTrees = {
  'a click that leaves a tree': {
    needs: trees,
    repair: { of: ['retargeting'], gives: ['button button', 'h# button', 'h h', 'BODY h'] },
    run(page) {
      const { h, 'h#': root, button, body, dom } = page.tree('h{button}');
      logAt(page, dom, [button, root, h, body], 'click');
      button.click();
    },
  },

  'an event that stays in its tree': {
    needs: trees,
    run(page) {
      const { h, 'h#': root, a, dom } = page.tree('h{a}');
      logAt(page, dom, [a, root, h], 'ping');
      dom.dispatch(a, ping(page.win, false));
    },
  },

  'an event from slotted content': {
    needs: trees,
    repair: { of: ['retargeting'], gives: ['c c', 'slot c', 'h c'] },
    run(page) {
      const { h, slot, c, dom } = page.tree('h{slot}(c)');
      logAt(page, dom, [c, slot, h], 'ping');
      dom.dispatch(c, ping(page.win, true));
    },
  },

  'the path from an open tree': {
    needs: trees,
    run({ win, tree, log }) {
      const { h, a, dom } = tree('h{a}');
      dom.listen(h, 'ping', (event) => log(event.composedPath()));
      dom.dispatch(a, ping(win, true));
    },
  },

  'a stop and a cancel inside a tree': {
    needs: trees,
    repair: { of: ['retargeting'], gives: ['a a', 'false'] },
    run(page) {
      const { h, 'h#': root, a, dom } = page.tree('h{a}');
      dom.listen(root, 'click', (event) => (event.stopPropagation(), event.preventDefault()));
      logAt(page, dom, [a, h], 'click');
      const init = { bubbles: true, cancelable: true, composed: true };
      page.log(dom.dispatch(a, new page.win.Event('click', init)));
    },
  },

  'focus inside a tree': {
    needs: (win, setup) => trees(win, setup) && browser(win, setup),
    run(page) {
      const { h, input, dom } = page.tree('h{input}');
      logAt(page, dom, [input, h], 'focus');
      dom.wrap(input).focus();
    },
  },

  'a plain event that is dressed as a mouse event': {
    needs: trees,
    run({ win, tree, log }) {
      const { h, a, dom } = tree('h{a}');
      const event = ping(win, true);
      event.view = win;
      event.relatedTarget = a;
      dom.listen(h, 'ping', () => log('heard', event.relatedTarget));
      log(dom.dispatch(h, event), event.relatedTarget);
    },
  },

  "a page's own touch, after its event": {
    needs: (win, setup) => trees(win, setup) && setup.touches && !!win.Touch,
    // Firefox retargets the page's own object.
    repair: { of: ['touch-target'], gives: ['a'] },
    run({ win, tree, log }) {
      const { h, a, dom } = tree('h{a}');
      const touch = new win.Touch({ identifier: 1, target: a });
      const init = { bubbles: true, composed: true, touches: [touch] };
      dom.listen(h, 'touchstart', (event) => event.touches[0].target);
      dom.dispatch(a, new win.TouchEvent('touchstart', init));
      log(touch.target);
    },
  },

  'what attachShadow returns and refuses': {
    needs: trees,
    run({ doc, tree, attempt }) {
      const { h, k, dom } = tree('h{a} k');
      attempt('closed', () => [dom.attachShadow(k, 'closed').host, k.shadowRoot]);
      attempt('again', () => dom.attachShadow(h, 'open').host);
      attempt('on an input', () => dom.attachShadow(doc.createElement('input'), 'open').host);
    },
  },
};
