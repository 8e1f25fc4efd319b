import { isNode, type Host } from '../../core/host';

/** A subclass of `EventTarget` may have the members of a node, and a proxy has. */
export function isLookAlike({ window, emulation }: Host, target: EventTarget): boolean {
  try {
    if (isNode(target) && !emulation?.isVirtual(target))
      window.Node.prototype.hasChildNodes.call(target);
    return false;
  } catch {
    return true;
  }
}
