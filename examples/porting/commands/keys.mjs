import { pressTab, releaseTab } from './tab.mjs';
import { roundTrip, user } from './user.mjs';

const held = new Set();

/** From a key's or code's name to user-event's notation, where `>` holds and `/` releases. */
function notation(name, before, after) {
  if (/^(Space|Key.|Digit.)$/.test(name)) return `[${before}${name}${after}]`;
  return `{${before}${name.length === 1 ? '\\' : ''}${name}${after}}`;
}

async function keyDown(name) {
  held.add(name);
  if (name === 'Tab') pressTab(held);
  else await user.keyboard(notation(name, '', '>'));
  await roundTrip();
}

async function keyUp(name) {
  held.delete(name);
  if (name === 'Tab') releaseTab(held);
  else await user.keyboard(notation(name, '/', ''));
  await roundTrip();
}

async function pressKey(name) {
  if (name.length === 1) {
    // In braces a letter would lose its case. A bracket is escaped by doubling it.
    await user.keyboard(name.replace(/[{[]/, '$&$&'));
    await roundTrip();
  } else {
    await keyDown(name);
    await keyUp(name);
  }
}

/** A key, after any modifiers: `Shift+Tab`. */
async function pressChord(chord) {
  const modifiers = chord.split(/(?<=[^+])\+/);
  const key = modifiers.pop();
  for (const name of modifiers) await keyDown(name);
  await pressKey(key);
  for (const name of modifiers.reverse()) await keyUp(name);
}

async function typeText(text) {
  for (const unit of text.split('')) await pressKey(unit === '\n' ? 'Enter' : unit);
}

export async function sendKeys({ type, press, down, up }) {
  if (type !== undefined) await typeText(type);
  else if (press) await pressChord(press);
  else if (down) await keyDown(down);
  else if (up) await keyUp(up);
  else throw new TypeError('sendKeys() needs one of type, press, down and up.');
}
