import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { mount, record } from './component.mjs';

function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

afterEach(() => resetMouse());

it('a click on a component lands on its control', async () => {
  const host = await mount('<label><input type="checkbox"><slot></slot></label>', 'Agree');
  await sendMouse({ type: 'click', position: centreOf(host) });
  expect(host.shadowRoot.querySelector('input').checked).to.equal(true);
});

it('the mouse goes to the element that was measured, and away', async () => {
  const host = await mount('<p id="one"></p><p id="two"></p>');
  const seen = ['mouseover', 'mousedown', 'mouseout'].map((type) =>
    record(host.shadowRoot, type, (event) => event.target.id),
  );
  await sendMouse({ type: 'move', position: centreOf(host.shadowRoot.lastChild) });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'up' });
  await sendMouse({ type: 'move', position: [0, 0] });
  expect(seen).to.eql([['two'], ['two'], ['two']]);
});
