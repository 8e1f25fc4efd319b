// A suite for Vitest, as a user would write it. ../happy-dom/runners.test.mjs runs it.
import '@shoelace-style/shoelace/dist/components/button/button.js';
import '@shoelace-style/shoelace/dist/components/checkbox/checkbox.js';
import '@shoelace-style/shoelace/dist/components/details/details.js';
import userEvent from '@testing-library/user-event';
import { html, LitElement } from 'lit';
import { expect, test, vi } from 'vitest';

const TEMPLATES = {
  'x-link': html`<a href="#next"><slot></slot></a>`,
  'x-switch': html`<label><input type="checkbox" /><slot></slot></label>`,
  'x-form': html`<form>
    <button><slot></slot></button>
  </form>`,
  'x-panel': html`<details>
    <summary><slot name="title"></slot></summary>
    <slot></slot>
  </details>`,
};
for (const [name, template] of Object.entries(TEMPLATES)) {
  customElements.define(
    name,
    class extends LitElement {
      render() {
        return template;
      }
    },
  );
}

async function mount(markup) {
  document.body.innerHTML = markup;
  const host = document.body.firstElementChild;
  await host.updateComplete;
  const inner = (selector) => host.shadowRoot.querySelector(selector);
  return { host, inner, slotted: host.querySelector('b') };
}

function listen(target, type, action) {
  const listener = vi.fn(action);
  target.addEventListener(type, listener, { once: true });
  return listener;
}
const cancel = (event) => event.preventDefault();

test('a link is followed from its slotted text', async () => {
  const { slotted } = await mount('<x-link><b>Next</b></x-link>');
  await userEvent.click(slotted);
  expect(location.hash).toBe('#next');
});

test('a router finds the link on the path, and stops it', async () => {
  location.hash = '#here';
  const { slotted, inner } = await mount('<x-link><b>Next</b></x-link>');
  const route = listen(document, 'click', (event) => (cancel(event), event.composedPath()));
  await userEvent.click(slotted);
  expect(route.mock.results[0].value.includes(inner('a'))).toBe(true);
  expect(location.hash).toBe('#here');
});

test('a switch is ticked from its slotted text, and its host hears input', async () => {
  const { host, slotted, inner } = await mount('<x-switch><b>On</b></x-switch>');
  const heard = listen(host, 'input');
  await userEvent.click(slotted);
  expect([inner('input').checked, heard.mock.calls.length]).toEqual([true, 1]);
});

test('a slotted button does not tick the switch', async () => {
  const { slotted, inner } = await mount('<x-switch><button><b>Help</b></button></x-switch>');
  await userEvent.click(slotted);
  expect(inner('input').checked).toBe(false);
});

test('a form is submitted from its slotted text', async () => {
  const { slotted, inner } = await mount('<x-form><b>Send</b></x-form>');
  const submit = listen(inner('form'), 'submit', cancel);
  await userEvent.click(slotted);
  expect(submit).toHaveBeenCalledOnce();
});

test('a panel opens from its title, and stays open for its content', async () => {
  const { host, slotted, inner } = await mount('<x-panel><b slot="title">A</b><p>B</p></x-panel>');
  await userEvent.click(slotted);
  await userEvent.click(host.querySelector('p'));
  expect(inner('details').open).toBe(true);
});

test('sl-button is the target that the page sees', async () => {
  const { host, inner } = await mount('<sl-button>Save</sl-button>');
  const heard = listen(document, 'click', (event) => event.target === host);
  await userEvent.click(inner('button'));
  expect(heard).toHaveReturnedWith(true);
});

test('sl-button submits the form around it from its slotted text', async () => {
  document.body.innerHTML = '<form><sl-button type="submit"><b>Save</b></sl-button></form>';
  await document.querySelector('sl-button').updateComplete;
  const submit = listen(document.querySelector('form'), 'submit', cancel);
  await userEvent.click(document.querySelector('b'));
  expect(submit).toHaveBeenCalledOnce();
});

test('sl-checkbox is ticked from its box', async () => {
  const { host, inner } = await mount('<sl-checkbox>Agree</sl-checkbox>');
  await userEvent.click(inner('[part~=control]'));
  expect(host.checked).toBe(true);
});

test('sl-checkbox is ticked from its slotted text', async () => {
  const { host, slotted } = await mount('<sl-checkbox><b>Agree</b></sl-checkbox>');
  const change = listen(host, 'sl-change');
  await userEvent.click(slotted);
  expect([host.checked, change.mock.calls.length]).toEqual([true, 1]);
});

test('sl-details opens from its slotted summary', async () => {
  const { host, slotted } = await mount('<sl-details><b slot="summary">More</b></sl-details>');
  // Before it animates, which happy-dom cannot.
  listen(host, 'sl-show', cancel);
  const show = vi.spyOn(host, 'show');
  await userEvent.click(slotted);
  expect(show).toHaveBeenCalledOnce();
});

test('sl-details stays shut if it is disabled', async () => {
  const { host, inner } = await mount('<sl-details disabled summary="More"></sl-details>');
  await userEvent.click(inner('summary'));
  expect(host.open).toBe(false);
});
