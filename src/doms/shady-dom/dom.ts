// ShadyDOM keeps its shadow trees in script. The engine sees them flattened, without roots or slots.
import { isNode, type Dom, type Methods, type Win } from '../../core/dom';
import { hostChain } from '../../core/retarget';
import { rootOf } from '../../core/root';
import { createElement } from '../../support/create';
import { attempt, has, isObject, read } from '../../support/objects';
import { hostOf } from '../native/ancestry';
import { methodsBy } from '../native/engine';
import { createNativeDom } from '../native/dom';
import { afterCall } from './after-listeners';
import { attachShadow, NATIVE, SHADY, type Shady, type ShadyTarget } from './internals';
import { cleanEvent, isRelayed } from './own-listeners';
import { engineParentOf, hasNotedChildren, isStray, movedTo, topOf } from './trees';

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

const hasNote = (node: ShadyTarget): boolean => !!node.__shady;

export function createShadyDom(window: Win, { isShadyRoot, flush, noPatch }: Shady): Dom {
  const dom = createNativeDom(window, [SHADY], NATIVE);
  const { engine, own, parentOf, slotOf } = dom;
  dom.parentOf = (node) => movedTo(node) || parentOf(node);
  dom.rootOf = (target) => rootOf(dom, target);
  dom.outermost = (target) => hostChain(dom, target)[0]!;
  const engineSlotOf = (node: EventTarget): EventTarget | null =>
    (noPatch && !hasNote(node) && isNode(node) && (node as Element).assignedSlot) || null;
  // It notes the children of every host. A node that has been moved elsewhere still names its slot.
  if (hasNote(attachShadow(createElement(window.document), 'open').host)) {
    dom.slotOf = (node, parent) => (hasNotedChildren(parent) ? slotOf(node, parent) : null);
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
    // With `noPatch`, plain listeners are the engine's, as attributes always are.
    letsOut: (event, origin, to) =>
      !event.composed && (to === 'handlers' || !!noPatch) && isStray(topOf(origin as Node)),
    clean: cleanEvent,
    afterCall,
  };
  return dom;
}
