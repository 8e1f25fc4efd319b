// The on… properties and attributes.
import { browser, browserOrJsdom, fullDom } from './needs.mjs';

const BUTTON = '<button id="button"></button>';

export const handlers = {
  'a handler, with its this and its event': {
    needs: fullDom,
    run({ html, log }) {
      const { box, button } = html(BUTTON);
      box.onclick = button.onclick = function (event) {
        log(event.currentTarget, event.target, event.eventPhase);
      };
      button.click();
    },
  },

  'the place of a handler among listeners': {
    needs: browserOrJsdom,
    // ShadyDOM makes a listener of a handler, which loses its place and its result.
    repair: {
      of: ['retargeting'],
      gives: ['before', 'handler', 'after', 'before', 'after', 'set again'],
    },
    run({ html, listen, logs }) {
      const { button } = html(BUTTON);
      listen(button, 'click', logs('before'));
      button.onclick = logs('replaced');
      listen(button, 'click', logs('after'));
      button.onclick = logs('handler');
      button.click();
      button.onclick = null;
      button.onclick = logs('set again');
      button.click();
    },
  },

  'a handler that was set before a capture listener': {
    needs: fullDom,
    repair: { of: ['capture-order'], gives: ['capture', 'handler'] },
    run({ html, listen, logs }) {
      const { button } = html(BUTTON);
      button.onclick = logs('handler');
      listen(button, 'click', logs('capture'), true);
      button.click();
    },
  },

  'reading a handler back': {
    run({ win, doc, html, listen, log }) {
      const { button } = html(BUTTON);
      const handler = () => {};
      [button, doc, win].forEach((target) => {
        target.onclick = handler;
        listen(target, 'click', () => {}, true);
        log(target.onclick === handler);
        target.onclick = null;
        log(target.onclick);
      });
    },
  },

  'returning false, which only a handler can cancel by': {
    needs: browserOrJsdom,
    repair: { of: ['retargeting'], gives: ['true', 'false'] },
    run({ html, listen, log, make }) {
      const { button } = html(BUTTON);
      listen(button, 'click', () => false, true);
      listen(button, 'click', () => false);
      log(button.dispatchEvent(make('click')));
      button.onclick = () => false;
      log(button.dispatchEvent(make('click')));
    },
  },

  'an attribute, with its scope and its result': {
    needs: browserOrJsdom,
    run({ html, listen, log, make }) {
      const code = 'this.title += [id, event.type, event.eventPhase]; return false';
      const { button } = html(`<button id="button" onclick="${code}"></button>`);
      listen(button, 'click', () => log('listener sees', button.title));
      log(button.dispatchEvent(make('click')), !!button.onclick);
      button.removeAttribute('onclick');
      log(button.dispatchEvent(make('click')), !!button.onclick);
    },
  },

  'an attribute that is set later, beside a capture listener': {
    needs: browserOrJsdom,
    run({ html, listen, log }) {
      const { button } = html(BUTTON);
      listen(button, 'click', () => log('capture sees', button.title), true);
      button.setAttribute('onclick', "this.title += 'ran'");
      button.click();
      log(button.title, button.getAttribute('onclick'));
    },
  },

  'a handler for focus': {
    needs: browser,
    run({ html, log }) {
      const { input } = html('<input id="input">');
      input.onfocus = input.onblur = (event) => log(event.type, event.currentTarget, event.target);
      input.focus();
      input.blur();
    },
  },

  "the body's handler, which is the window's": {
    needs: fullDom,
    run({ win, doc, log, make, atEnd }) {
      doc.body.onhashchange = (event) => log(event.currentTarget);
      atEnd(() => (doc.body.onhashchange = null));
      log(win.onhashchange === doc.body.onhashchange);
      win.dispatchEvent(make('hashchange'));
    },
  },
};
