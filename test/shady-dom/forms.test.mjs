// Forms around components under ShadyDOM. Their listeners must find the tree as the page left it.
/* global InPage, scene */
import { SHADY, describeScenes } from '../support/with-and-without.mjs';

const RADIOS = 'form(h{input1 input2} button)';

/** Runs in the page. */
function makeRadios({ input1, input2 }, required) {
  for (const input of [input1, input2])
    Object.assign(input, { type: 'radio', name: 'size', required });
}

describeScenes(
  'a form around a component',
  ({ assertStandard, assertKept }) => {
    const inPage = (action) =>
      `(scene, ...args) => { const makeRadios = ${makeRadios}; return (${action})(scene, ...args) }`;

    for (const how of ['click', 'requestSubmit']) {
      it(`has a submit listener that can ask its required radio buttons, after ${how}`, () => {
        function listen({ form, button, input1, log }, how) {
          makeRadios(scene, true);
          input1.addEventListener('invalid', () => log.push('invalid'));
          form.addEventListener('submit', (event) => {
            event.preventDefault();
            log.push(input1.checkValidity(), input1.name, form.noValidate);
          });
          if (how === 'click') button.click();
          else form.requestSubmit(button);
          log.push(form.noValidate);
        }
        const expected = ['invalid', false, 'size', false, false];
        return assertStandard({ tree: RADIOS, listen: inPage(listen), args: [how] }, expected);
      });
    }

    it('is held back by its own invalid field alone', () => {
      function listen({ form, button, input1, input2, log, names }) {
        input1.required = input2.required = true;
        for (const input of [input1, input2])
          input.addEventListener('invalid', () =>
            log.push(names([input]), input1.form === null || !input1.hasAttribute('form')),
          );
        form.addEventListener('submit', (event) => (event.preventDefault(), log.push('submit')));
        button.click();
      }
      return assertStandard({ tree: 'form(h{input1} input2 button)', listen }, ['input2', true]);
    });

    it('has a reset listener that can check, find and clone its radio buttons', () => {
      function listen({ form, h, input1, input2, log }) {
        makeRadios(scene, false);
        input1.checked = true;
        form.addEventListener('reset', () => {
          input2.checked = true;
          log.push(h.shadowRoot.querySelectorAll('[name=size]').length);
          log.push(input1.cloneNode().hasAttribute('form'));
        });
        form.reset();
        log.push(input1.checked, input2.checked);
      }
      return assertStandard({ tree: RADIOS, listen: inPage(listen) }, [2, false, false, true]);
    });

    for (const [at, capture, stop] of [
      ['form', false, 'stopImmediatePropagation'],
      ['form', true, 'stopPropagation'],
      ['window', true, 'stopPropagation'],
      ['window', true, 'stopImmediatePropagation'],
    ]) {
      it(`resets only its own fields after ${stop} at the ${at}`, () => {
        function listen({ form, input1, input2, log }, at, capture, stop) {
          input1.value = input2.value = 'typed';
          scene[at].addEventListener('reset', (event) => event[stop](), capture);
          scene[at].addEventListener('reset', () => log.push(input1.hasAttribute('form')), capture);
          form.reset();
          log.push(input1.value, input2.value);
        }
        const expected = [...(stop === 'stopPropagation' ? [false] : []), 'typed', ''];
        const args = [at, capture, stop];
        return assertStandard({ tree: 'form(h{input1} input2)', listen, args }, expected);
      });
    }

    it('is sent with its button, of which no listener finds a copy', () => {
      function listen({ form1, button, log }) {
        const frame = document.body.appendChild(document.createElement('iframe'));
        form1.target = frame.contentWindow.name = 'result';
        Object.assign(button, { name: 'pressed', value: 'yes' });
        const count = () =>
          (form1.__shady_native_innerHTML ?? form1.innerHTML).split('<button').length - 1;
        form1.addEventListener('submit', (event) => log.push(event.submitter === button, count()));
        form1.addEventListener('formdata', ({ formData }) =>
          log.push(formData.get('pressed'), count()),
        );
        button.click();
      }
      const tree = 'form1(h{form2(slot)}(button))';
      return assertStandard({ tree, listen }, [true, 1, 'yes', 1]);
    });

    for (const noValidate of [true, false]) {
      it(`sends the place of a click on its image button, with noValidate ${noValidate}`, () => {
        function listen({ form, input1, input2, log }, noValidate) {
          const frame = document.body.appendChild(document.createElement('iframe'));
          form.target = frame.contentWindow.name = 'result';
          form.noValidate = noValidate;
          input1.required = true;
          input2.type = 'image';
          input2.style.cssText = 'position: fixed; left: 0; top: 0; width: 99px; height: 99px';
          form.addEventListener('formdata', ({ formData }) =>
            log.push(formData.get('x'), formData.get('y')),
          );
        }
        const drive = ({ browser }) => browser.click([20, 30]);
        const scene = { tree: 'form(h{input1} input2)', listen, drive, args: [noValidate] };
        return assertStandard(scene, ['20', '30']);
      });
    }

    it('resets in a frame, and with a field that a frame has made', () => {
      async function listen({ form1, form2, input, log }) {
        const { contentDocument } = await InPage.frame('about:blank');
        const foreign = contentDocument.createElement('input');
        (form2.__shady_native_appendChild ?? form2.appendChild).call(form2, foreign);
        contentDocument.body.appendChild(form1);
        input.value = foreign.value = 'typed';
        form1.reset();
        form2.reset();
        log.push(input.value, foreign.value);
      }
      return assertKept({ tree: 'form1(input) form2', listen }, ['', '']);
    });

    for (const [at, stops] of [
      ['window', false],
      ['body', true],
    ]) {
      it(`is not reset by a click that a listener cancels, added to the ${at} on the way`, () => {
        function listen({ button, input2, log }, at, stops) {
          const target = at === 'body' ? document.body : window;
          button.type = 'reset';
          input2.value = 'typed';
          if (stops) target.addEventListener('click', (event) => event.stopPropagation());
          button.addEventListener('click', () =>
            target.addEventListener('click', (event) => event.preventDefault()),
          );
          button.click();
          log.push(input2.value);
        }
        const tree = 'form(h{input1} input2 button)';
        return assertKept({ tree, listen, args: [at, stops] }, ['typed']);
      });
    }

    it('shows its tree as it is to a reset listener that is added on the way', () => {
      function listen({ form, input, log }) {
        form.addEventListener('reset', () =>
          window.addEventListener('reset', () => log.push(input.hasAttribute('form'))),
        );
        form.reset();
      }
      return assertKept({ tree: 'form(h{input})', listen }, [false]);
    });

    it('has a formResetCallback that can check a radio button', () => {
      function listen({ form, input1, input2, log }) {
        makeRadios(scene, false);
        class Field extends HTMLElement {
          formResetCallback() {
            input2.checked = true;
            log.push(input2.name, input2.hasAttribute('form'));
          }
        }
        customElements.define('x-field', Object.assign(Field, { formAssociated: true }));
        form.appendChild(new Field());
        input1.checked = true;
        form.reset();
        log.push(input1.checked, input2.checked);
      }
      return assertKept({ tree: RADIOS, listen: inPage(listen) }, ['size', false, false, true]);
    });

    it("checks its default radio button again, which shares its name with a component's", () => {
      function listen({ form, input1, input2, log }) {
        makeRadios(scene, false);
        input1.defaultChecked = input2.checked = true;
        form.reset();
        log.push(input1.checked);
      }
      return assertKept({ tree: 'form(input1 h{input2})', listen: inPage(listen) }, [true]);
    });

    for (const how of ['preventDefault', 'returnValue', 'initEvent']) {
      it(`leaves a click on its reset button fit to be cancelled elsewhere, with ${how}`, () => {
        function listen({ button, p, log }, how) {
          const click = new MouseEvent('click', { bubbles: true, cancelable: true });
          button.type = 'reset';
          log.push(button.dispatchEvent(click));
          if (how === 'initEvent') click.initEvent('click', true, true);
          p.addEventListener('click', () => {
            if (how === 'returnValue') click.returnValue = false;
            else click.preventDefault();
          });
          log.push(p.dispatchEvent(click), click.defaultPrevented);
        }
        const tree = 'form(h{input} button) p';
        return assertKept({ tree, listen, args: [how] }, [true, false, true]);
      });
    }

    for (const form of [undefined, 'f']) {
      it(`takes no Enter from a custom checkbox whose form is ${form}`, () => {
        function listen({ form, log }, owner) {
          const box = form.appendChild(document.createElement('x-box'));
          form.id = 'f';
          form.addEventListener('submit', (event) => (event.preventDefault(), log.push('submit')));
          box.setAttribute('form', 'f');
          Object.assign(box, { type: 'checkbox', tabIndex: 0, form: owner }).focus();
          box.addEventListener('keypress', () => log.push('Enter'));
        }
        const drive = ({ browser }) => browser.press('Enter', 13, '\r').then(browser.settle);
        return assertKept({ tree: 'form(button)', listen, drive, args: [form] }, ['Enter']);
      });
    }

    it('is submitted by Enter after the page has cleared every timer', () => {
      function listen({ form, input1, input2, log }) {
        input2.required = true;
        form.addEventListener('submit', (event) => (event.preventDefault(), log.push('submit')));
        input1.focus();
        form.click();
        for (let id = setTimeout(() => {}); id > 0; id--) clearTimeout(id);
      }
      const drive = ({ browser }) => browser.press('Enter', 13, '\r').then(browser.settle);
      return assertStandard({ tree: 'form(input1 h{input2})', listen, drive }, ['submit']);
    });
  },
  [SHADY],
);
