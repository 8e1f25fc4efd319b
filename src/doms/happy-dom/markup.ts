// Reads elements by happy-dom's own fields, as tests spy on the public members, and mock them.
import type { Controls } from '../../html/activation';
import { formOwner, labeledControl } from '../../html/controls';
import { hasAttribute, HTML, rootOf, type Markup } from '../../html/markup';
import { fieldsOf, publicTarget, type Keys } from './internals';

/** Version 15 has one attribute for each name, and later ones a list. */
type ByName = Map<string, Attr | Attr[]>;

const attributesByName = (keys: Keys, element: Element): ByName | undefined =>
  fieldsOf(fieldsOf(element)[keys.attributes] as object)[keys.itemsByName] as ByName | undefined;

const firstOf = (found: Attr | Attr[] | undefined): Attr | undefined =>
  Array.isArray(found) ? found[0] : found;

/** `name` is in lower case. */
export function attributeOf(keys: Keys, element: Element, name: string): string | null {
  const byName = attributesByName(keys, element);
  if (!byName) return element.getAttribute(name);
  // Optimisation: most elements have none.
  const attribute = byName.size ? firstOf(byName.get(name)) : undefined;
  return attribute ? (fieldsOf(attribute)[keys.value] as string) : null;
}

export function attributeNamesOf(keys: Keys, element: Element): string[] {
  const byName = attributesByName(keys, element);
  if (!byName) return element.getAttributeNames();
  const names: string[] = [];
  byName.forEach((found, name) => {
    if (firstOf(found)) names.push(name);
  });
  return names;
}

type ById = Map<string, { elements: Element[] }> | undefined;

export function happyMarkup(keys: Keys): Markup {
  const markup: Markup = {
    nameOf: (target) =>
      fieldsOf(target)[keys.namespaceURI] === HTML
        ? (fieldsOf(target)[keys.localName] as string)
        : '',
    attributeOf: (element, name) => attributeOf(keys, element, name),
    parentOf(node) {
      const parent = fieldsOf(node)[keys.parentNode] as Node | null;
      return parent ? (publicTarget(keys, parent) as Node) : null;
    },
    childrenOf: (node) => fieldsOf(node)[keys.elementArray] as Element[],
    isConnected: (node) => fieldsOf(node)[keys.isConnected] === true,
    knownById(root, id) {
      const elements = (fieldsOf(root)[keys.elementIdMap] as ById)?.get(id)?.elements;
      const only = elements?.length === 1 ? elements[0] : undefined;
      const isCurrent = only && attributeOf(keys, only, 'id') === id;
      return isCurrent && rootOf(markup, only) === root ? only : undefined;
    },
  };
  return markup;
}

/** happy-dom's own getters mind the case, and know nothing of commands. */
export function typeOf(markup: Markup, control: Element): string {
  const type = (markup.attributeOf(control, 'type') || '').toLowerCase();
  if (markup.nameOf(control) === 'input' || /^(submit|reset|button)$/.test(type)) return type;
  // https://html.spec.whatwg.org/#attr-button-type-auto-state
  const hasCommand = ['command', 'commandfor'].some((name) => hasAttribute(markup, control, name));
  return hasCommand ? 'button' : 'submit';
}

/** happy-dom looks for a form's id in the document only. */
export const controlsOf = (markup: Markup): Controls => ({
  typeOf: (control) => typeOf(markup, control),
  formOf: (control) => formOwner(markup, control),
  controlOf: (label) => labeledControl(markup, label),
});
