import { PRIVATE_TYPE, type Dom, type Options } from '../core/dom';
import type { KnownOptions, Listener, Realm } from '../core/records';
import { includes } from '../support/arrays';
import { createText } from '../support/create';
import { isObject, write } from '../support/objects';

export interface FlatOptions {
  capture: boolean;
  once: boolean;
  passive: boolean | undefined;
  signal: AbortSignal | undefined;
}

/**
 * https://dom.spec.whatwg.org/#concept-flatten-options
 *
 * Not by `!!`: QtWebKit's optimiser can store half of such a result, which then equals no boolean.
 */
export const flatten = (options: Options): boolean =>
  Boolean(isObject(options) ? options.capture : options);

/** https://dom.spec.whatwg.org/#event-flatten-more */
export function flattenMore(options: Options, capture = flatten(options)): FlatOptions {
  if (!isObject(options)) return { capture, once: false, passive: undefined, signal: undefined };
  const { once, passive, signal } = options;
  return {
    capture,
    once: Boolean(once),
    passive: passive === undefined ? passive : Boolean(passive),
    signal,
  };
}

/** Options in a form that the engine understands. The object is new, as libraries write to it. */
export function engineOptions(
  realm: Realm,
  { capture, once, passive, signal }: Partial<FlatOptions>,
): Options {
  const isPlain = !once && passive === undefined && signal === undefined;
  if (isPlain || !realm.listeners.knownOptions.capture) return capture;
  const options: AddEventListenerOptions = { capture };
  if (once) options.once = once;
  if (passive !== undefined) options.passive = passive;
  if (signal !== undefined) options.signal = signal;
  return options;
}

/** Whether a listener that can cancel this type holds up scrolling. */
export const blocksScrolling = (type: string): boolean =>
  /^(touch(start|move)|(mouse)?wheel)$/.test(type);

/** https://dom.spec.whatwg.org/#default-passive-value */
export function isPassive({ realm, target, type, passive }: Listener): boolean {
  if (passive !== undefined || !blocksScrolling(type)) return !!passive;
  const { window } = realm.dom;
  const { document } = window;
  const roots: (EventTarget | null)[] = [window, document, document.documentElement, document.body];
  return realm.listeners.knownOptions.passive && includes(roots, target);
}

/** Finds which options an engine reads. */
export function knownOptions({ window, engine }: Pick<Dom, 'window' | 'engine'>): KnownOptions {
  const known = { capture: false, once: false, passive: false, signal: false };
  const options = {};
  Object.keys(known).forEach((name) => {
    Object.defineProperty(options, name, { get: () => write(known, name, true), enumerable: true });
  });
  engine.addEventListener(createText(window.document), PRIVATE_TYPE, () => {}, options);
  return known;
}
