// ShadyDOM keeps its shadow trees in script. The engine sees them flattened, without roots or slots.
import { isNode, type Dom, type Methods, type Win } from '../../core/dom';
import { createElement } from '../../support/create';
import { attempt, has, isObject, read } from '../../support/objects';
import { hostOf } from '../native/ancestry';
import { methodsBy } from '../native/engine';
import { createNativeDom } from '../native/dom';
import { afterCall } from './after-listeners';
import { attachShadow, NATIVE, SHADY, type Shady, type ShadyTarget } from './internals';
import { cleanEvent, isRelayed } from './own-listeners';

const ignore = (): boolean => true;
const NO_METHODS: Methods = {
  addEventListener: ignore,
  removeEventListener: ignore,
  dispatchEvent: ignore,
};

const shadyMethod =
  (name: string): Methods['addEventListener'] =>
  (target, type, callback, options) => {
    const method = read(target, SHADY + name) as EventTarget['addEventListener'];
    // It writes to the options, and throws for a slot that has no parent.
    const copy = isObject(options) ? Object.create(options) : options;
    attempt(() => method.call(target, type, callback, copy));
  };

/** A node of another frame has only the engine's members. */
const engineParentOf = (node: ShadyTarget): EventTarget | null =>
  node.__shady_native_parentNode ||
  (isNode(node) && !(SHADY + 'parentNode' in node) && node.parentNode) ||
  null;

const hasNote = (node: ShadyTarget): boolean => !!node.__shady;

export function createShadyDom(window: Win, { isShadyRoot, flush, noPatch }: Shady): Dom {
  const dom = createNativeDom(window, [SHADY], NATIVE);
  const { engine, own, slotOf } = dom;
  const engineSlotOf = (node: EventTarget): EventTarget | null =>
    (noPatch && !hasNote(node) && isNode(node) && (node as Element).assignedSlot) || null;
  // Optimisation: it keeps what it knows of a node in one note, and most nodes have none.
  if (hasNote(attachShadow(createElement(window.document), 'open').host)) {
    dom.slotOf = (node, parent) => (hasNote(parent) ? slotOf(node, parent) : null);
  }
  // With `noPatch` a page may have trees of the engine's own too.
  const shadySlotOf = dom.slotOf;
  dom.slotOf = (node, parent) => shadySlotOf(node, parent) || engineSlotOf(node);
  dom.engine = methodsBy((target) => (isShadyRoot(target) ? NO_METHODS : engine));
  dom.own = methodsBy((target) => (isShadyRoot(target) ? NO_METHODS : own));
  dom.page = {
    addEventListener: shadyMethod('addEventListener'),
    removeEventListener: shadyMethod('removeEventListener'),
    dispatchEvent: engine.dispatchEvent,
  };
  dom.emulation = {
    engineParent: (node: ShadyTarget) =>
      engineSlotOf(node) || engineParentOf(node) || hostOf(node) || dom.windowOf(node),
    isVirtual: isShadyRoot,
    settle: flush,
    ownsMember: (owner) => has(owner, '__shady_sourceProto'),
    composedOf: (event) => ('__composed' in event ? !!event.__composed : undefined),
    relays: isRelayed,
    clean: cleanEvent,
    afterCall,
  };
  return dom;
}
