import { browser, fullDom } from './needs.mjs';

const INPUTS = '<input id="first"><input id="second">';

export const focus = {
  'focus and blur at an input': {
    needs: fullDom,
    run({ html, listen, log, doc }) {
      const { first, second } = html(INPUTS);
      // The first focus also gives the window focus, which engines tell of in their own time.
      second.focus();
      ['focus', 'blur'].forEach((type) =>
        listen(first, type, function (event) {
          log(type, this, event.currentTarget, event.target, event.eventPhase);
        }),
      );
      first.focus();
      log(doc.activeElement);
      first.blur();
    },
  },

  'a move between inputs, as their ancestors hear it': {
    needs: fullDom,
    run({ win, doc, html, watch }) {
      const { box, first, second } = html(INPUTS);
      first.focus();
      watch([win, doc, box], 'focus blur focusin focusout');
      second.focus();
    },
  },

  'the related targets of a move': {
    needs: fullDom,
    run({ html, listen, log }) {
      const { first, second } = html(INPUTS);
      first.focus();
      listen(first, 'blur', (event) => log('blur', event.relatedTarget));
      listen(second, 'focus', (event) => log('focus', event.relatedTarget));
      second.focus();
    },
  },

  'a focus listener that passes the focus on': {
    needs: fullDom,
    run({ doc, html, listen, log }) {
      const { first, second } = html(INPUTS);
      listen(first, 'focus', (event) => (second.focus(), log('back at', event.currentTarget)));
      listen(second, 'focus', (event) => log('at', event.currentTarget));
      first.focus();
      log(doc.activeElement);
    },
  },

  'a capture listener that stops a focus': {
    needs: browser,
    run({ html, listen, logs, log }) {
      const { box, first } = html(INPUTS);
      listen(box, 'focus', (event) => (log('box'), event.stopPropagation()), true);
      listen(first, 'focus', logs('input'));
      first.focus();
    },
  },
};
