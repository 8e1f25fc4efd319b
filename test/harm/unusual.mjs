// What the polyfill may not recognise, and what is on the window while listeners run.
import { browser, modernEngine } from './needs.mjs';

const hasTrees = (win, setup) => browser(win, setup) && !setup.flat;
const hasOwnTrees = (win, setup) => hasTrees(win, setup) && !setup.shady;
const hasTargets = (win, setup) =>
  modernEngine(win, setup) &&
  !setup.shady &&
  setup.dom !== 'happy-dom' &&
  !/chromium(56|64)/.test(setup.engine);

export const unusual = {
  'window.event outlasts a message that has both kinds of listener': {
    needs: browser,
    run({ win, html, listen, log }, done) {
      const { button } = html('<button id="button" onclick="this.title = event.type"></button>');
      const describe = () =>
        log('event' in win, Object.keys(Object.getOwnPropertyDescriptor(win, 'event') || {}));
      listen(win, 'message', () =>
        setTimeout(() => {
          listen(button, 'click', (event) => log(win.event === event));
          button.click();
          log(button.title, win.event);
          describe();
          done();
        }, 0),
      );
      listen(win, 'message', (event) => log(win.event === event), true);
      win.postMessage('hello', '*');
    },
  },

  'window.event in a shadow tree is as the engine has it': {
    needs: hasOwnTrees,
    run({ win, tree, listen, log }) {
      [false, true].forEach((composed) =>
        ['a', 'h#'].forEach((name) => {
          const nodes = tree('h{a}');
          // Firefox shows it at a root, against the Standard.
          if (name !== 'a' && 'mozInnerScreenX' in win) return log('left out');
          listen(nodes[name], 'ping', (event) => log(name, win.event === event), true);
          nodes[name].dispatchEvent(new win.Event('ping', { composed }));
        }),
      );
    },
  },

  'window.event at a host, for a click on what is slotted': {
    needs: hasTrees,
    run({ win, tree, log }) {
      const { h, c, dom } = tree('h{slot}(c)');
      const listener = (event) => log(win.event === event);
      [c, h].forEach((node) =>
        [true, false].forEach((capture) => dom.listen(node, 'click', listener, capture)),
      );
      c.click();
    },
  },

  "a checkbox's input listener clicks it again": {
    needs: (win, setup) => hasOwnTrees(win, setup) && !/chromium(56|64)/.test(setup.engine),
    run({ html, listen, log }) {
      const { one } = html('<input id="one" type="checkbox">');
      let clicks = 0;
      listen(one, 'change', () => log('change'));
      // `click()` does nothing while it is running.
      const click = () => one.dispatchEvent(new one.ownerDocument.defaultView.MouseEvent('click'));
      listen(one, 'input', () => (log('input'), clicks++ || click()));
      click();
    },
  },

  'a subclass of EventTarget that has the members of a node': {
    needs: hasTargets,
    run({ win, html, listen, log, logs, make }) {
      const { box } = html('');
      listen(box, 'ping', logs('the box'), true);
      const Fake = new Function('Base', 'return class extends Base { cloneNode() {} }')(
        win.EventTarget,
      );
      [
        { nodeType: 1, parentNode: box },
        { nodeType: 11, host: box },
      ].forEach((members) => {
        const fake = Object.assign(new Fake(), members);
        listen(fake, 'ping', (event) => log(event.currentTarget === fake), true);
        log(
          fake.dispatchEvent(new win.Event('ping', { composed: true })),
          fake.dispatchEvent(make()),
        );
      });
    },
  },

  'a media query list forgets a listener by either of its methods': {
    needs: (win, setup) => browser(win, setup) && modernEngine(win, setup),
    run({ win, log }) {
      const list = win.matchMedia('all');
      const listener = () => log('called');
      list.addEventListener('change', listener);
      list.removeListener(listener);
      log(list.dispatchEvent(new win.Event('change')));
    },
  },

  'a listener is removed after its node has moved into a frame': {
    needs: (win, setup) => browser(win, setup) && !setup.shady,
    run({ html, log, logs, make }) {
      const { one, frame } = html('<p id="one"></p><iframe id="frame"></iframe>');
      const [gone, kept] = [logs('gone'), logs('kept')];
      [gone, kept].forEach((listener) => one.addEventListener('ping', listener, true));
      frame.contentDocument.documentElement.appendChild(one);
      one.removeEventListener('ping', gone, true);
      log(one.dispatchEvent(make()));
    },
  },

  "a patch of the prototype borrows an element's removeEventListener": {
    needs: (win, setup) => browser(win, setup) && !setup.shady,
    run({ win, html, log, logs, make }) {
      const { one, two } = html('<p id="one"></p><p id="two"></p>');
      const { prototype } = win.HTMLParagraphElement;
      const listener = logs('called');
      [one, two].forEach((node) => node.addEventListener('ping', listener, true));
      const borrowed = one.removeEventListener;
      prototype.removeEventListener = function (...parameters) {
        log('patch');
        borrowed.apply(this, parameters);
      };
      try {
        [one, two].forEach((node) => node.removeEventListener('ping', listener, true));
      } finally {
        delete prototype.removeEventListener;
      }
      log(one.dispatchEvent(make()), two.dispatchEvent(make()));
    },
  },

  'a root hears the mouse over what is in a disabled button': {
    needs: hasTrees,
    run({ win, tree, log, logs }) {
      const { button, icon, dom, ...nodes } = tree('h{button(icon)}');
      button.disabled = true;
      dom.listen(nodes['h#'], 'mouseover', logs('heard'));
      log(dom.dispatch(icon, new win.MouseEvent('mouseover', { bubbles: true, composed: true })));
    },
  },

  'a slot that got its listeners before its root hears what the engine fires': {
    // QtWebKit shows a script's wheel event under its legacy type, as if it were real input.
    needs: (win, setup) => hasTrees(win, setup) && setup.engine !== 'qtwebkit',
    repair: { of: ['retargeting'], gives: ['click', 'click', 'wheel', 'true'] },
    run({ win, tree, log, logs }) {
      ['~h{}(c) ~p(slot)', 'h{}(c) ~p(slot)'].forEach((text) => {
        const { c, p, slot, dom, ...nodes } = tree(text);
        ['click', 'wheel'].forEach((type) => dom.listen(slot, type, logs(type)));
        dom.append(nodes['h#'], p);
        if (win.ShadyDOM) win.ShadyDOM.flush();
        c.click();
        // Past every patch, as real input comes.
        const dispatch = c.__shady_native_dispatchEvent || c.dispatchEvent;
        const init = { bubbles: true, composed: true };
        if (text[0] !== '~') log(dispatch.call(c, new win.WheelEvent('wheel', init)));
      });
    },
  },
};
