// What the engine does by itself around a host that delegates its focus, and must go on doing.
/* global scene */
import { SHADY, describeScenes } from '../support/with-and-without.mjs';

/** Runs in the page. */
const delegate = `({ p }) => {
  const root = p.attachShadow({ mode: 'open', delegatesFocus: true });
  root.innerHTML = '<b style="display: block; height: 40px">text</b><input value="hello">';
  scene.field = root.lastChild;
}`;
const withHost = (action) => `(page) => ((${delegate})(page), (${action})(page))`;

describeScenes(
  'focus() on a host that delegates',
  ({ assertKept }) => {
    it('selects the text of its input, before the focus listeners run', () => {
      function listen({ p, field, log }) {
        const note = () => log.push(`${field.selectionStart} to ${field.selectionEnd}`);
        field.setSelectionRange(1, 1);
        field.addEventListener('focus', () => (note(), field.setSelectionRange(2, 3)));
        p.focus();
        note();
      }
      return assertKept({ tree: 'p', listen: withHost(listen) }, ['0 to 5', '2 to 3']);
    });
  },
  ['chromium', 'chromium56', 'chromium64', 'chromium79'].map((engine) => ({ engine })),
);

describeScenes(
  'a press on a host that delegates',
  ({ assertKept }) => {
    it('leaves the focus where select() has put it meanwhile', () => {
      function listen({ p, input, log }) {
        p.addEventListener('click', () => log.push(document.activeElement === input));
        p.style.cssText = 'position: fixed; top: 0; margin: 0; width: 99px';
      }
      async function drive({ browser }) {
        await browser.mouse('mousePressed', [70, 20]);
        await browser.settle();
        await browser.evaluate(() => scene.input.select());
        await browser.mouse('mouseReleased', [70, 20]);
      }
      return assertKept({ tree: 'p input', listen: withHost(listen), drive }, [true]);
    });
  },
  [SHADY],
);
