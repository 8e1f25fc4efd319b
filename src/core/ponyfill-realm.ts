import type { Realm } from './records';

/**
 * A realm that is not installed serves the ponyfill, and the listeners that outlast an uninstall. It has
 * no say over the page's other listeners. So, unlike the polyfill, it:
 *
 * - lends an event our members only for each call, and leaves it none afterwards, unless it has a list;
 * - neither stops the engine at the end of the path, nor takes an emulation's notes off the event;
 * - leaves touches as they are;
 * - is not told of the page's dispatches and listeners, which `install/unpatched.ts` makes up for.
 */
export const isPonyfill = (realm: Realm): boolean => !realm.isInstalled;
