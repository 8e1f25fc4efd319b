import { expect } from '@open-wc/testing';
import { mount, record } from './component.mjs';

it('a click on slotted content reaches the button around the slot', async () => {
  const host = await mount('<button><slot></slot></button>', '<span>Save</span>');
  const clicks = record(host.shadowRoot.firstChild, 'click');
  host.firstChild.click();
  expect(clicks).to.have.length(1);
});
