import { focusable } from 'tabbable';
import { elementAt } from '../setup/layout.mjs';
import { roundTrip, user } from './user.mjs';

const BUTTONS = { left: 'MouseLeft', middle: 'MouseMiddle', right: 'MouseRight' };

/** A real click on a component lands on something inside it. Its own first control is the guess. */
function innerTarget(element) {
  if (!element.shadowRoot) return element;
  const controls = focusable(element, { getShadowRoot: true, displayCheck: 'full-native' });
  return controls.find((control) => isInShadowOf(element, control)) ?? element;
}

function isInShadowOf(host, node) {
  const nearest = node.getRootNode().host;
  return nearest === host || (Boolean(nearest) && isInShadowOf(host, nearest));
}

async function act(action) {
  await user.pointer(action);
  await roundTrip();
}

const moveTo = ([x, y]) =>
  act({ target: innerTarget(elementAt(x, y)), coords: { clientX: x, clientY: y } });

export async function sendMouse({ type, position, button = 'left' }) {
  if (!['move', 'click', 'down', 'up'].includes(type)) {
    throw new TypeError('sendMouse() needs a type: move, click, down or up.');
  }
  if (type === 'move' || type === 'click') await moveTo(position);
  if (type === 'down' || type === 'click') await act(`[${BUTTONS[button]}>]`);
  if (type === 'up' || type === 'click') await act(`[/${BUTTONS[button]}]`);
}

export async function resetMouse() {
  for (const button of Object.keys(BUTTONS)) await sendMouse({ type: 'up', button });
  await moveTo([0, 0]);
}
