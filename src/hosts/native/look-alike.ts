import { isNode, type Host } from '../../core/host';
import { weakMap } from '../../support/weak-map';

/** As it was at its first use, so that a test's spy does not see us. */
const methods = /* @__PURE__ */ weakMap<Host, Node['hasChildNodes']>();

/** A subclass of `EventTarget` may have the members of a node, and a proxy has. */
export function isLookAlike(host: Host, target: EventTarget): boolean {
  const method = methods.get(host) || host.window.Node.prototype.hasChildNodes;
  methods.set(host, method);
  try {
    if (isNode(target) && !host.emulation?.isVirtual(target)) method.call(target);
    return false;
  } catch {
    return true;
  }
}
