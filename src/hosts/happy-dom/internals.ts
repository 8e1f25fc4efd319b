// happy-dom keeps its state under symbols. They are found by description, so that nothing of it
// needs importing, and a version that lacks one is not taken for happy-dom.
import type { Members } from '../../support/members';
import { weakMap } from '../../support/objects';

const NAMES = [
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

function findKeys(document: Document): Keys | undefined {
  if (typeof Symbol !== 'function') return undefined;
  const symbols: Members = {};
  const collect = (sample: object): void => {
    for (const key of Object.getOwnPropertySymbols(sample)) symbols[String(key).slice(7, -1)] = key;
  };
  collect(document);
  if (!symbols.listenerOptions) return undefined;
  collect(document.createEvent('Event'));
  collect(document.createElement('div'));
  return NAMES.every((name) => symbols[name]) ? (symbols as Keys) : undefined;
}

/** Forms and selects are proxies, whose methods are called on the object behind. */
export function publicTarget(target: Members): EventTarget {
  const key =
    (target.localName === 'form' || target.localName === 'select') &&
    Object.getOwnPropertySymbols(target).filter((own) => String(own) === 'Symbol(proxy)')[0];
  return (key ? target[key] : target) as EventTarget;
}

const known = /* @__PURE__ */ weakMap<Document, Keys>();

/** The symbols of the happy-dom that made this document, if one did. */
export function keysOf(document: Document): Keys | undefined {
  const keys = known.get(document) || findKeys(document);
  if (keys) known.set(document, keys);
  return keys;
}
