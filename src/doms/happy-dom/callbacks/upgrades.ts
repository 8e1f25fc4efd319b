// happy-dom constructs a custom element as it makes it. A browser makes a plain element, and upgrades
// that at its turn, when the elements before it are connected.
import type { Win } from '../../../core/dom';
import { attempt, discard, prototypeOf, read } from '../../../support/objects';
import { weakMap } from '../../../support/weak-map';
import { fieldsOf, keyOf } from '../internals';
import type { NodeKeys } from '../mutations/nodes';

type Class = CustomElementConstructor;

/** A class whose constructor we can run on an element that is there already. */
export interface Upgradable {
  /** Makes a new plain element one of this name that is yet to be upgraded. */
  prepare(element: Element, name: string): void;
  construct(element: Element): void;
}

/** The class of the page's that extends `HTMLElement`, if it does so by a real `super()`. */
function baseOf(HTMLElement: Class, elementClass: Class): Class | undefined {
  let base: Class | null = elementClass;
  while (base && prototypeOf(base) !== HTMLElement) base = prototypeOf(base) as Class | null;
  const isClass = base && /^class\b/.test(Function.prototype.toString.call(base));
  return isClass && !/^HTML\w+Element$/.test(base!.name) ? base! : undefined;
}

/** Has the next `super()` of `base` return the element, as `HTMLElement` does in a browser. */
function constructorOver(HTMLElement: Class): (base: Class, of: Class, on: Element) => void {
  let upgrading: { base: Class; element: Element } | undefined;
  function end(): Element | undefined {
    const ended = upgrading;
    upgrading = undefined;
    if (ended) Object.setPrototypeOf(ended.base, HTMLElement);
    return ended?.element;
  }
  function Super(this: Element): Element {
    // Before its own `super()`, a constructor may make an element of another class with this base.
    const isUpgrade = !!upgrading && prototypeOf(this) === prototypeOf(upgrading.element);
    return isUpgrade ? end()! : Reflect.construct(HTMLElement, [], this.constructor);
  }
  Object.setPrototypeOf(Super, HTMLElement);
  return (base, elementClass, element) => {
    // See `preparerOf`.
    discard(element, 'constructor');
    Object.setPrototypeOf(element, elementClass.prototype);
    Object.setPrototypeOf(base, Super);
    upgrading = { base, element };
    try {
      new elementClass();
    } finally {
      end();
    }
  };
}

/**
 * The element is a plain one, but names its class as its constructor. So happy-dom neither keeps it for
 * an upgrade of its own, nor makes a plain copy of it.
 */
function preparerOf(keys: NodeKeys, elementClass: Class): Upgradable['prepare'] {
  const tagName = keyOf(elementClass.prototype, 'tagName');
  const constructor = { value: elementClass, writable: true, configurable: true };
  return (element, name) => {
    fieldsOf(element)[tagName] = read(elementClass.prototype, tagName);
    fieldsOf(element)[keys.localName] = name;
    Object.defineProperty(element, 'constructor', constructor);
  };
}

/** Version 15 has its definitions in an object. A polyfill of the registry has none that we know. */
function classOf(registry: object | undefined, name: string): Class | undefined {
  const definitions = registry as Partial<Map<string, unknown>> | undefined;
  const found = definitions && (definitions.get ? definitions.get(name) : read(definitions, name));
  return (found as { elementClass: Class } | undefined)?.elementClass;
}

export type FindUpgradable = (window: Win, name: string) => Upgradable | undefined;

export function upgradables(keys: NodeKeys, { HTMLElement, customElements }: Win): FindUpgradable {
  const registry = attempt(() => keyOf(customElements, 'registry'));
  return registry ? finderOf(keys, HTMLElement, registry) : () => undefined;
}

function finderOf(keys: NodeKeys, HTMLElement: Class, registry: symbol): FindUpgradable {
  const known = weakMap<Class, Upgradable | false>();
  const construct = constructorOver(HTMLElement);
  function examine(elementClass: Class): Upgradable | undefined {
    const base = baseOf(HTMLElement, elementClass);
    if (!base || !Object.isExtensible(base)) return undefined;
    return {
      prepare: preparerOf(keys, elementClass),
      construct: (element) => construct(base, elementClass, element),
    };
  }
  return (window, name) => {
    const elementClass = classOf(fieldsOf(window.customElements)[registry] as object, name);
    if (!elementClass) return undefined;
    if (known.get(elementClass) === undefined) {
      known.set(elementClass, attempt(() => examine(elementClass)) || false);
    }
    return known.get(elementClass) || undefined;
  };
}
