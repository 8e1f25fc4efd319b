// What the HTML Standard says of form controls, where happy-dom's own members do not.
import { find, toArray } from '../../support/arrays';
import { isFormAssociated, nameOf, type TreeReader } from '../controls';

export { formOwner, isFormAssociated, isInteractive, labeledControl, nameOf } from '../controls';

export const firstChildNamed = (parent: Element, name: string): Element | undefined =>
  find(toArray(parent.children), (child) => nameOf(child) === name);

/** For forms and labels. happy-dom looks for a form's id in the document only. */
export const ownTree: TreeReader = {
  ancestorsOf(node) {
    const ancestors: Node[] = [];
    for (let parent = node.parentNode; parent; parent = parent.parentNode) ancestors.push(parent);
    return ancestors;
  },
  descendantsOf: (node) => toArray((node as ParentNode).querySelectorAll('*')),
};

/** `getRootNode()` is wrong in detached trees on older versions. */
export const rootOf = (node: Node): ParentNode =>
  (ownTree.ancestorsOf(node).pop() || node) as ParentNode;

/** https://html.spec.whatwg.org/#concept-fe-disabled */
export function isDisabled(target: EventTarget): boolean {
  const isControl = /^(button|input|select|textarea)$/.test(nameOf(target));
  if (!isControl && !isFormAssociated(target)) return false;
  let child = target as Element;
  if (child.hasAttribute('disabled')) return true;
  for (let parent = child.parentElement; parent; parent = parent.parentElement) {
    const disables = nameOf(parent) === 'fieldset' && parent.hasAttribute('disabled');
    if (disables && child !== firstChildNamed(parent, 'legend')) return true;
    child = parent;
  }
  return false;
}
