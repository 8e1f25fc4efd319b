import { browser, browserOrJsdom, fullDom } from './needs.mjs';

const FORM = `<form id="form"><input id="text" value="old">
  <button id="send">Send</button><button id="clear" type="reset">Clear</button></form>`;
const CHECKBOX = '<label id="label"><input id="tick" type="checkbox"><b id="word">Yes</b></label>';
const cancel = (event) => event.preventDefault();

export const forms = {
  'a submit that is cancelled': {
    needs: fullDom,
    run({ html, listen, log }) {
      const { box, send } = html(FORM);
      listen(box, 'click', (event) => log('click', event.target));
      listen(box, 'submit', (event) => (cancel(event), log('submit', event.target)));
      send.click();
    },
  },

  'a cancelled click, which submits nothing': {
    needs: fullDom,
    run({ html, listen, log }) {
      const { box, send } = html(FORM);
      listen(box, 'click', (event) => (cancel(event), log('click')));
      listen(box, 'submit', (event) => (cancel(event), log('submit')));
      send.click();
    },
  },

  'a reset': {
    needs: fullDom,
    run({ html, listen, log }) {
      const { box, text, clear } = html(FORM);
      text.value = 'new';
      listen(box, 'reset', (event) => log('reset', event.target));
      clear.click();
      log(text.value);
    },
  },

  'an invalid control': {
    needs: browserOrJsdom,
    run({ html, watch, log }) {
      const { form, text } = html('<form id="form"><input id="text" required></form>');
      watch([form, text], 'invalid');
      log(form.checkValidity());
    },
  },

  'a checkbox, with its input and change events': {
    needs: fullDom,
    repair: {
      of: ['input-event'],
      gives: ['true', 'false'].reduce(
        (lines, checked) =>
          lines.concat(['click', 'input', 'change'].map((type) => `${type} tick ${checked}`)),
        [],
      ),
    },
    run({ html, listen, log }) {
      const { box, tick } = html('<input id="tick" type="checkbox">');
      ['click', 'input', 'change'].forEach((type) =>
        listen(box, type, (event) => log(type, event.target, tick.checked)),
      );
      tick.click();
      tick.click();
    },
  },

  'a checkbox whose click is cancelled': {
    needs: fullDom,
    run({ html, listen, log }) {
      const { box, tick } = html('<input id="tick" type="checkbox">');
      listen(box, 'click', (event) => (cancel(event), log(tick.checked)));
      tick.click();
      log(tick.checked);
    },
  },

  'radio buttons': {
    needs: fullDom,
    run({ html, listen, log }) {
      const radio = (id) => `<input id="${id}" type="radio" name="group">`;
      const { box, one, two } = html(radio('one') + radio('two'));
      listen(box, 'change', (event) => log('change', event.target));
      one.click();
      two.click();
      log(one.checked, two.checked);
    },
  },

  'a label, which clicks its control once': {
    needs: fullDom,
    run({ html, listen, log }) {
      const { tick, label } = html(CHECKBOX);
      listen(tick, 'click', (event) => log('click', event.target));
      label.click();
      log(tick.checked);
    },
  },

  "the order of a label's two clicks": {
    needs: browserOrJsdom,
    run({ html, watch }) {
      const { box, label, word } = html(CHECKBOX);
      watch([box, label], 'click change');
      word.click();
    },
  },

  'a label that names its control': {
    needs: browserOrJsdom,
    run({ html, watch, log, doc }) {
      const { box, label, other } = html(
        '<label id="label" for="text">Name</label><label id="other" for="box">Box</label><input id="text">',
      );
      watch([box], 'click');
      label.click();
      other.click();
      log(doc.activeElement);
    },
  },

  'a button that names its form': {
    needs: browser,
    run({ html, listen, log }) {
      const { box, send, stray } = html(
        `<form id="one"><button id="send" form="two"></button><button id="stray" form="none"></button></form>
        <form id="two"><input name="id"><input name="reset"><input name="elements"></form>`,
      );
      listen(box, 'submit', (event) => {
        cancel(event);
        log(event.target.getAttribute('id'), event.submitter, event.isTrusted);
      });
      send.click();
      stray.click();
    },
  },

  'a button that the parser gave to a form that is not around it': {
    needs: browser,
    run({ win, doc, atEnd, listen, log }) {
      const table = doc.body.appendChild(doc.createElement('div'));
      atEnd(() => doc.body.removeChild(table));
      table.insertAdjacentHTML('beforeend', '<table><form><tr><td><button></table>');
      listen(win, 'submit', (event) => (cancel(event), log('submit')));
      table.querySelector('button').click();
      log('clicked');
    },
  },

  'a form and a label within one shadow tree': {
    needs: (win, setup) => browser(win, setup) && !setup.flat,
    run({ tree, log, win, doc }) {
      const { form, label, input1, input2, button1, button2, dom } = tree(
        'h{form(label(input1) input2 button1 button2)}',
      );
      const observer = new win.MutationObserver(() => {});
      button2.type = 'reset';
      input2.value = 'new';
      observer.observe(doc.body, { attributes: true, childList: true, subtree: true });
      ['click', 'submit', 'reset'].forEach((type) =>
        dom.listen(form, type, (event) => {
          log(type, event.target, event.isTrusted, event.defaultPrevented);
          if (type === 'submit') cancel(event);
        }),
      );
      [label, button1, button2].forEach((element) => element.click());
      log(input1.form, input2.value, observer.takeRecords().length);
      observer.disconnect();
    },
  },

  "a form's methods, called on something else": {
    needs: browser,
    run({ win, doc, attempt }) {
      attempt('on an object', () => win.HTMLFormElement.prototype.reset.call({}));
      attempt('on the body', () => win.HTMLFormElement.prototype.reset.call(doc.body));
      attempt('click', () => win.HTMLElement.prototype.click.call({}));
    },
  },

  'a disabled button': {
    needs: fullDom,
    run({ html, listen, log, logs }) {
      const { box, off } = html('<button id="off" disabled>Off</button>');
      listen(box, 'click', logs('box'), true);
      listen(off, 'click', logs('button'));
      log(off.click());
    },
  },

  'a change that a script dispatches at a select': {
    run({ html, listen, log, make }) {
      const { box, menu } = html('<select id="menu"><option>1</option></select>');
      listen(box, 'change', (event) => log(event.target, event.currentTarget));
      log(menu.dispatchEvent(make('change')));
    },
  },

  'controls named like the members of a node': {
    needs: (win, setup) => browser(win, setup) && !setup.shady,
    run({ html, watch }) {
      const inputs = ['parentNode', 'host', 'assignedSlot', 'shadowRoot', 'getRootNode', 'window'];
      const markup = inputs.map((name) => `<input name="${name}">`).join('');
      const { box, form, text } = html(`<form id="form">${markup}<input id="text"></form>`);
      watch([box, form, text], 'click');
      text.click();
    },
  },
};
