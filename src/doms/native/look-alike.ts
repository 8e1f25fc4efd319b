import { isNode, type Dom } from '../../core/dom';
import { weakMap } from '../../support/weak-map';

/** As it was at its first use, so that a test's spy does not see us. */
const methods = /* @__PURE__ */ weakMap<Dom, Node['hasChildNodes']>();

/** A subclass of `EventTarget` may have the members of a node, and a proxy has. */
export function isLookAlike(dom: Dom, target: EventTarget): boolean {
  if (!methods.get(dom)) methods.set(dom, dom.window.Node.prototype.hasChildNodes);
  try {
    if (isNode(target) && !dom.emulation?.isVirtual(target)) methods.get(dom)!.call(target);
    return false;
  } catch {
    return true;
  }
}
