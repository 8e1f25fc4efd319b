// Stands for @web/test-runner-commands.
export { sendKeys } from './keys.mjs';
export { resetMouse, sendMouse } from './mouse.mjs';

const unavailable = (name) => async () => {
  throw new Error(`${name}() needs a real browser.`);
};

export const a11ySnapshot = unavailable('a11ySnapshot');
export const emulateMedia = unavailable('emulateMedia');
export const getSnapshot = unavailable('getSnapshot');
export const getSnapshotConfig = unavailable('getSnapshotConfig');
export const saveSnapshot = unavailable('saveSnapshot');
export const selectOption = unavailable('selectOption');
export const setViewport = unavailable('setViewport');
