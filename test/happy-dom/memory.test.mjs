// What a page drops in happy-dom can be collected. Each count has a control.
import v8 from 'node:v8';
import vm from 'node:vm';
import chai from 'chai';
import { install } from 'shadow-retarget/install';
import { inWindow } from '../support/happy-dom-scenes.mjs';
import { HAPPY_DOMS } from '../support/happy-doms.mjs';

const { assert } = chai;
v8.setFlagsFromString('--expose-gc');
const collect = vm.runInNewContext('gc');

async function countLive(references) {
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    collect();
  }
  return references.filter((reference) => reference.deref()).length;
}

/** Uses each repair on a component that it then drops, and returns that. */
function useComponent({ document, DOMParser }, index) {
  const box = document.body.appendChild(document.createElement('div'));
  box.innerHTML = '<x-card><label><input type="checkbox"></label></x-card>';
  const card = box.firstChild;
  card.addEventListener(`ping${index}`, () => card, true);
  card.querySelector('label').click();
  card.querySelector('input').blur();
  new DOMParser().parseFromString('<x-card></x-card>', 'text/html');
  box.remove();
  return card;
}

for (const [version, { Window }] of Object.entries(HAPPY_DOMS)) {
  describe(`memory in happy-dom ${version}`, () => {
    const size = version.startsWith('15.') ? 50 : 500;
    it(`${size} windows go once they are closed, and so do their patches in the end`, async () => {
      const { dispatchEvent } = new Window().Node.prototype;
      const windows = Array.from({ length: size }, () => new Window());
      const references = windows.map((window) => (install(window), new WeakRef(window)));
      const last = new Window();
      const { uninstall } = install(last);
      assert.equal(await countLive(references), size, 'control: those that are kept are counted');
      await Promise.all(windows.splice(0).map((window) => window.happyDOM.close()));
      // The shared patches were made with the first.
      assert.isAtMost(await countLive(references), 1);
      uninstall();
      install(last).uninstall();
      assert.equal(last.Node.prototype.dispatchEvent, dispatchEvent);
    });

    it('components go once they are removed', async () => {
      const count = (keeps) => async (window) => {
        class Card extends window.HTMLElement {
          root = (this.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>');
        }
        window.customElements.define('x-card', Card);
        const cards = Array.from({ length: 200 }, (_, index) => useComponent(window, index));
        const references = cards.map((card) => new WeakRef(card));
        if (!keeps) cards.length = 0;
        return [await countLive(references), cards][0];
      };
      assert.equal(await inWindow(Window, true, count(true)), 200, 'control');
      const unaided = await inWindow(Window, false, count(false));
      assert.isAtMost(unaided, 20);
      assert.isAtMost(await inWindow(Window, true, count(false)), unaided + 2);
    });
  });
}
