// Nodes that ShadyDOM has not placed, or has not made. The engine has these right by itself.
/* global InPage, ShadyDOM */
import chai from 'chai';
import { SCRIPT, shadyDom, useBrowser } from '../support/harness.mjs';

const { assert } = chai;

/** Each runs in the page, and puts a node beside the slotted `a`. */
const WAYS = {
  insertAdjacentHTML: ({ a }, html) => a.insertAdjacentHTML('afterend', html),
  outerHTML: ({ a }, html) => (a.outerHTML = html),
  'a range': ({ a }, html) => {
    const range = document.createRange();
    range.selectNode(a);
    range.insertNode(range.createContextualFragment(`<p>${html}</p>`));
  },
  'a move out of another shadow tree': ({ a, k }, html) => {
    const root = ShadyDOM.wrap(k).shadowRoot;
    root.innerHTML = `<p>${html}</p>`;
    a.insertAdjacentElement('afterend', root.firstChild);
  },
};

for (const noPatch of [false, true]) {
  describe(`nodes placed behind ShadyDOM's back, with noPatch ${noPatch}`, () => {
    const browser = useBrowser('chromium');

    async function assertBoth(expected, action, { place, key } = {}) {
      for (const ours of [[], [SCRIPT]]) {
        await browser.open([...shadyDom({ noPatch }), ...ours]);
        await browser.evaluate(`() => {
          const page = InPage.page('form(h{p(slot)}(a) button) k{b(button2)} form2');
          window.log = page.log;
          for (const form of [page.form, page.form2])
            form.addEventListener('submit', (event) => (event.preventDefault(), log.push('submit')));
          return (${action})(page, (html) => (${place})(page, html));
        }`);
        if (key) await browser.press('Enter', 13, '\r').then(browser.settle);
        assert.deepEqual(await browser.evaluate('() => log'), expected, ours[0] ?? 'control');
        assert.deepEqual(browser.errors, []);
      }
    }

    for (const [way, place] of Object.entries(WAYS)) {
      it(`belong to the form around their host, after ${way}`, () =>
        assertBoth(
          ['invalid', 'submit', '', 'change', true, 'submit'],
          ({ form, button, log }, place) => {
            place(`<input name=text required><button name=go></button>
              <input type=checkbox id=box><label for=box></label>`);
            const { text, go, box } = form.elements;
            text.addEventListener('invalid', () => log.push('invalid'));
            button.click();
            text.value = 'typed';
            go.click();
            form.reset();
            log.push(text.value);
            form.setAttribute('onchange', 'log.push("change")');
            box.labels[0].click();
            log.push(box.checked);
            form.removeAttribute('onchange');
            button.remove();
            text.value = 'typed';
            text.focus();
          },
          { place, key: true },
        ));
    }

    it('submit the form that they have been moved to', () =>
      assertBoth(['submit'], ({ form2, b, button2 }) => {
        form2.insertAdjacentElement('beforeend', b);
        button2.click();
      }));

    it('are of the form around their slot, if a frame has made them', () =>
      assertBoth(['submit', ''], async ({ form, h, button, log }) => {
        const { contentDocument } = await InPage.frame('about:blank');
        const foreign = ShadyDOM.wrap(h).appendChild(contentDocument.createElement('input'));
        ShadyDOM.flush();
        foreign.required = true;
        button.click();
        foreign.type = 'submit';
        foreign.click();
        Object.assign(foreign, { type: 'text', value: 'typed' });
        foreign.defaultValue = '';
        form.reset();
        log.push(foreign.value);
      }));

    if (!noPatch) return;

    it("reach the plain listeners of their new ancestors, and none of the old ones'", () =>
      assertBoth([true], ({ form, form2, a, log, logs }) => {
        form.addEventListener('ping', logs('old'));
        form2.addEventListener('ping', (event) => log.push(event.target === a));
        form2.appendChild(a);
        a.dispatchEvent(new Event('ping', { bubbles: true }));
      }));

    it("send change to the form's plain listener", () =>
      assertBoth(['change'], ({ form, a, logs }) => {
        form.addEventListener('change', logs('change'));
        const box = Object.assign(document.createElement('input'), { type: 'checkbox' });
        a.parentNode.appendChild(box).click();
      }));
  });
}
