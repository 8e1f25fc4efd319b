import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { mount, record } from './component.mjs';

async function focused(markup) {
  const control = (await mount(markup)).shadowRoot.firstChild;
  control.focus();
  return control;
}

it('text goes into the field that has the focus', async () => {
  const input = await focused('<input>');
  await sendKeys({ type: '{A} [b/>]!' });
  await sendKeys({ press: 'Backspace' });
  expect(input.value).to.equal('{A} [b/>]');
});

it('Enter and Space press a button', async () => {
  const clicks = record(await focused('<button></button>'), 'click');
  for (const press of ['Enter', 'Space', ' ']) await sendKeys({ press });
  expect(clicks).to.have.length(3);
});

it('a modifier is held until it is released', async () => {
  const keys = record(await focused('<input>'), 'keydown', (e) => `${e.key} ${e.altKey}`);
  await sendKeys({ down: 'Alt' });
  await sendKeys({ press: 'End' });
  await sendKeys({ up: 'Alt' });
  await sendKeys({ press: 'Alt+Home' });
  await sendKeys({ press: '+' });
  expect(keys).to.eql(['Alt true', 'End true', 'Alt true', 'Home true', '+ false']);
});
