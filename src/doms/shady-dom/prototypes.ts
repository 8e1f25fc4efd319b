// ShadyDOM has copies of its methods on several prototypes, under their plain names and its own.
import { createElement } from '../../support/create';
import { has, prototypeOf, read } from '../../support/objects';
import type { Installing } from '../adapter';
import { prototypesOf } from '../native/engine';
import { attachShadow, NATIVE, SHADY, type Shady } from './internals';

type Method = (this: never, ...parameters: never[]) => unknown;

const SLIPPED = SHADY + 'patchedProto';

export const rootPrototype = (document: Document): object =>
  prototypeOf(attachShadow(createElement(document), 'open'))!;

/** On demand, it slips a prototype with its own members under each node that it handles. */
export function forEachSlipped(
  { patcher, global }: Installing,
  shady: Shady,
  visit: (holder: object) => void,
): void {
  if (!shady.patchOnDemand) return;
  for (const holder of prototypesOf(global, /Element$|^Text$/)) {
    if (has(holder, SLIPPED)) visit(read(holder, SLIPPED) as object);
  }
  const earlier = Object.getOwnPropertyDescriptor(global.Node.prototype, SLIPPED)?.set;
  patcher.define(global.Node.prototype, SLIPPED, {
    set(this: object, value: object) {
      if (earlier) earlier.call(this, value);
      else Object.defineProperty(this, SLIPPED, { value, configurable: true, writable: true });
      visit(value);
    },
    enumerable: false,
  });
  patcher.method<(holder: object) => object>(shady, 'patchElementProto', (original) => (holder) => {
    visit(original(holder));
    return holder;
  });
}

/** Patches each copy of one of its methods. */
export function patchCopies<M extends Method>(
  installing: Installing,
  shady: Shady,
  name: string,
  make: (original: M) => M,
): void {
  const { Node, Element, HTMLSlotElement, document } = installing.global;
  function visit(holder: object): void {
    const isEngines = shady.noPatch && has(holder, NATIVE + name);
    for (const key of isEngines ? [SHADY + name] : [SHADY + name, name]) {
      if (has(holder, key)) installing.patcher.method(holder, key, make);
    }
  }
  for (const kind of [Node, Element, HTMLSlotElement]) if (kind) visit(kind.prototype);
  visit(rootPrototype(document));
  forEachSlipped(installing, shady, visit);
}
