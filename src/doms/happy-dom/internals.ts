// happy-dom keeps its state under symbols. They are found by description, so that nothing of it
// needs importing. A version that lacks one, or uses it in another way, is not taken for happy-dom.
import { PRIVATE_TYPE, type Win } from '../../core/dom';
import { find } from '../../support/arrays';
import { createElement, createEvent } from '../../support/create';
import { attempt, isObject, prototypeOf, read, write } from '../../support/objects';
import { weakMap } from '../../support/weak-map';

const REQUIRED = [
  'currentTarget',
  'defaultPrevented',
  'eventPhase',
  'immediatePropagationStopped',
  'isInPassiveEventListener',
  'listenerOptions',
  'listeners',
  'parentNode',
  'propagationStopped',
  'proxy',
  'shadowRoot',
  'target',
  'window',
] as const;

/** Older versions lack some of these. A symbol of our own then stands in. */
const OPTIONAL = [
  'contentEditable',
  'dispatching',
  'elementIdMap',
  'itemsByName',
  'propertyEventListeners',
] as const;

/** The fields behind public members, which tests spy on and mock. If one is missing, its member serves. */
const BEHIND_MEMBERS = [
  'attributes',
  'bubbles',
  'cancelable',
  'checked',
  'composed',
  'defaultView',
  'elementArray',
  'host',
  'indeterminate',
  'isConnected',
  'localName',
  'mode',
  'name',
  'namespaceURI',
  'nodeType',
  'ownerDocument',
  'ownerElement',
  'slotAssignment',
  'type',
  'value',
] as const;

export type Keys = Record<(typeof REQUIRED)[number] | (typeof OPTIONAL)[number], symbol> &
  Record<(typeof BEHIND_MEMBERS)[number], PropertyKey>;

/** What a target has under `listeners` and `listenerOptions`: arrays by type, in step. */
export type Lists<Value> = Record<'capturing' | 'bubbling', Map<string, Value[]>>;

type Fields = Record<PropertyKey, unknown>;

/** Optimisation: unlike `read` and `write`, this gives each access an inline cache of its own. */
export const fieldsOf = (object: object): Fields => object as Fields;

const descriptionOf = (key: symbol): string => String(key).slice('Symbol('.length, -1);

/** The symbol that an object has or inherits under this description. It throws if there is none. */
export function keyOf(object: object, description: string): symbol {
  const isIt = (key: symbol): boolean => descriptionOf(key) === description;
  return (
    find(Object.getOwnPropertySymbols(object), isIt) || keyOf(prototypeOf(object)!, description)
  );
}

/** Forms and selects are proxies that hide their symbols, but call getters on the object behind. */
function behindProxy(element: Element): object {
  Object.defineProperty(element, PRIVATE_TYPE, {
    get(this: object) {
      return this;
    },
  });
  return read(element, PRIVATE_TYPE) as object;
}

function hasKnownEvents(keys: Keys, { Event }: Win): boolean {
  const event = new Event(PRIVATE_TYPE, { cancelable: true });
  fieldsOf(event)[keys.isInPassiveEventListener] = true;
  event.preventDefault();
  const isPassive = !event.defaultPrevented;
  fieldsOf(event)[keys.isInPassiveEventListener] = false;
  event.preventDefault();
  event.stopPropagation();
  event.stopImmediatePropagation();
  const flags = ['defaultPrevented', 'propagationStopped', 'immediatePropagationStopped'] as const;
  const shown = ['target', 'currentTarget', 'eventPhase'] as const;
  shown.forEach((name) => write(event, keys[name], name));
  return (
    isPassive &&
    flags.every((name) => read(event, keys[name]) === true) &&
    shown.every((name) => read(event, name) === name)
  );
}

function hasKnownNodes(keys: Keys, document: Document): boolean {
  const parent = createElement(document);
  const node = parent.appendChild(createElement(document));
  node.addEventListener(PRIVATE_TYPE, () => {}, true);
  const hasEntry = (key: symbol): boolean =>
    (read(node, key) as Lists<unknown>).capturing.get(PRIVATE_TYPE)!.length === 1;
  return (
    hasEntry(keys.listeners) &&
    hasEntry(keys.listenerOptions) &&
    fieldsOf(node)[keys.parentNode] === parent &&
    node.attachShadow({ mode: 'closed' }) === fieldsOf(node)[keys.shadowRoot]
  );
}

function findKeys(document: Document): Keys | undefined {
  if (typeof Symbol !== 'function') return undefined;
  const symbols: Record<string, PropertyKey | undefined> = {};
  function collect(sample: object): void {
    for (const key of Object.getOwnPropertySymbols(sample)) symbols[descriptionOf(key)] = key;
  }
  collect(document);
  if (!symbols.listenerOptions) return undefined;
  collect(Object.getPrototypeOf(document));
  collect(createEvent(document, 'Event'));
  collect(behindProxy(createElement(document, 'form')));
  if (!REQUIRED.every((name) => symbols[name])) return undefined;
  const input = createElement(document, 'input');
  collect(input);
  collect(read(input, symbols.attributes || 'attributes') as object);
  collect(Object.getPrototypeOf(document).createAttribute.call(document, 'id'));
  collect(createElement(document).attachShadow({ mode: 'open' }));
  symbols.itemsByName ||= symbols.namedItems;
  symbols.elementArray ||= 'children';
  for (const name of BEHIND_MEMBERS) symbols[name] ||= name;
  for (const name of OPTIONAL) symbols[name] ||= Symbol(name);
  const keys = symbols as Keys;
  const isKnown = hasKnownNodes(keys, document) && hasKnownEvents(keys, ownWindow(keys, document)!);
  return isKnown ? keys : undefined;
}

/** The happy-dom window that a target belongs to. A test runner's global object is not one. */
export const ownWindow = (keys: Keys, target: EventTarget): Win | undefined =>
  fieldsOf(target)[keys.window] as Win | undefined;

/** Not the member: `adoptNode` hides that for good, behind a value that soon goes stale. */
export const documentOf = (keys: Keys, node: Node): Document =>
  (fieldsOf(node)[keys.ownerDocument] || node) as Document;

/** Tests give events plain objects where a browser would take only a target. */
export const isTarget = (keys: Keys, value: unknown): value is EventTarget =>
  isObject(value) && !!fieldsOf(value)[keys.listeners];

export const eventTypeOf = (keys: Keys, event: Event): string =>
  fieldsOf(event)[keys.type] as string;

/** The methods of a form or a select are called on the object behind its proxy. */
export const publicTarget = (keys: Keys, target: EventTarget): EventTarget =>
  (fieldsOf(target)[keys.proxy] as EventTarget | undefined) || target;

const known = /* @__PURE__ */ weakMap<Document, Keys>();

/** The symbols of the happy-dom that made this document, if one did. */
export function keysOf(document: Document): Keys | undefined {
  const keys = known.get(document) || attempt(() => findKeys(document));
  if (keys) known.set(document, keys);
  return keys;
}
