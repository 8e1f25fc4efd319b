// happy-dom keeps its state under symbols. They are found by description, so that nothing of it
// needs importing, and a version that lacks one is not taken for happy-dom.
import { createElement, createEvent } from '../../support/create';
import { read } from '../../support/objects';
import { weakMap } from '../../support/weak-map';

const NAMES = [
  'currentTarget',
  'dispatching',
  'eventPhase',
  'immediatePropagationStopped',
  'isInPassiveEventListener',
  'listenerOptions',
  'listeners',
  'propagationStopped',
  'propertyEventListeners',
  'shadowRoot',
  'target',
  'window',
] as const;

export type Keys = Record<(typeof NAMES)[number], symbol>;

const descriptionOf = (key: symbol): string => String(key).slice('Symbol('.length, -1);

function findKeys(document: Document): Keys | undefined {
  if (typeof Symbol !== 'function') return undefined;
  const symbols: Record<string, symbol> = {};
  function collect(sample: object): void {
    for (const key of Object.getOwnPropertySymbols(sample)) symbols[descriptionOf(key)] = key;
  }
  collect(document);
  if (!symbols.listenerOptions) return undefined;
  collect(createEvent(document, 'Event'));
  collect(createElement(document));
  return NAMES.every((name) => symbols[name]) ? (symbols as Keys) : undefined;
}

/** Forms and selects are proxies, whose methods are called on the object behind. */
export function publicTarget(target: EventTarget): EventTarget {
  const { localName } = target as Element;
  if (localName !== 'form' && localName !== 'select') return target;
  const key = Object.getOwnPropertySymbols(target).filter(
    (own) => descriptionOf(own) === 'proxy',
  )[0];
  return key ? (read(target, key) as EventTarget) : target;
}

const known = /* @__PURE__ */ weakMap<Document, Keys>();

/** The symbols of the happy-dom that made this document, if one did. */
export function keysOf(document: Document): Keys | undefined {
  const keys = known.get(document) || findKeys(document);
  if (keys) known.set(document, keys);
  return keys;
}
