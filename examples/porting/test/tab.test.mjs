import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { mount } from './component.mjs';

async function mountFields() {
  const host = await mount(
    `<input id="first"><input hidden><p id="text" tabindex="-1"></p><slot></slot><input id="last">`,
    '<input id="slotted">',
  );
  const root = host.shadowRoot;
  async function stopAfter(press) {
    await sendKeys({ press });
    return (root.activeElement ?? document.activeElement).id;
  }
  return { root, stopAfter };
}

it('Tab goes through shadow trees and slots, and back', async () => {
  const { stopAfter } = await mountFields();
  const stops = [];
  for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab']) stops.push(await stopAfter(key));
  expect(stops).to.eql(['first', 'slotted', 'last', 'slotted']);
});

it('Tab goes on from an element that is no stop, unless it is cancelled', async () => {
  const { root, stopAfter } = await mountFields();
  root.querySelector('#text').focus();
  root.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
  expect(await stopAfter('Tab')).to.equal('text');
  expect(await stopAfter('Shift+Tab')).to.equal('first');
});
