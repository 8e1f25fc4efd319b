import { isObject } from '../support/objects';
import { Defect, type Realm } from './realm';

export type Options = AddEventListenerOptions | boolean | null | undefined;

/** https://dom.spec.whatwg.org/#concept-flatten-options */
export const flatten = (options: Options): boolean =>
  !!(isObject(options) ? options.capture : options);

const BUBBLE = { capture: false };
const CAPTURE = { capture: true };

/** https://dom.spec.whatwg.org/#event-flatten-more */
export function flattenMore(options: Options): AddEventListenerOptions {
  if (!isObject(options)) return options ? CAPTURE : BUBBLE;
  return {
    capture: !!options.capture,
    // Old WebKit's optimiser can go on reading a field as undefined if it has only been that.
    once: !!options.once,
    passive: options.passive,
    signal: options.signal,
  };
}

/** Options in the form that the engine understands. */
export const engineOptions = (realm: Realm, options: AddEventListenerOptions): unknown =>
  realm.defects & Defect.ListenerOptions ? options.capture : options;

/** https://dom.spec.whatwg.org/#default-passive-value, on an engine that knows of options. */
export function isPassiveByDefault(realm: Realm, target: unknown, type: string): boolean {
  const { win } = realm;
  return (
    !(realm.defects & Defect.ListenerOptions) &&
    /^(touch(start|move)|(mouse)?wheel)$/.test(type) &&
    [win, win.document, win.document.documentElement, win.document.body].indexOf(target as never) >=
      0
  );
}
