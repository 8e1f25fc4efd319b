import { expect } from '@open-wc/testing';
import { mount } from './component.mjs';

it('only what is displayed has a box', async () => {
  const host = await mount('<p></p><p style="display: none"></p>');
  const hasBox = (element) => [element.getBoundingClientRect().width > 0, element.offsetHeight > 0];
  expect([...host.shadowRoot.children].flatMap(hasBox)).to.eql([true, true, false, false]);
});

it('slotted content is visible when its slot is', async () => {
  const host = await mount('<div><slot></slot></div>', '<p></p>');
  expect(host.firstChild.checkVisibility()).to.equal(true);
  host.shadowRoot.firstChild.hidden = true;
  expect(host.firstChild.checkVisibility()).to.equal(false);
});
