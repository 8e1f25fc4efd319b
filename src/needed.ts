export { isNeeded } from './install/needed';
