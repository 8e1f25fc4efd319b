// Reads elements by the members that the DOM had at install. A form's controls hide the plain ones, and
// tests mock them.
import type { Dom } from '../../core/dom';
import { HTML, type Markup } from '../../html/markup';
import { createElement } from '../../support/create';
import { nodeReader } from './ancestry';

export function nativeMarkup({ window, parentOf }: Dom): Markup {
  const sample = createElement(window.document);
  const { getAttribute } = sample;
  const reader = <Value>(name: string) => nodeReader<Value>(sample, name, [])!;
  const namespaceOf = reader<string>('namespaceURI');
  const localNameOf = reader<string>('localName');
  const firstChildOf = reader<Element>('firstChild');
  const nextSiblingOf = reader<Element>('nextSibling');
  const isConnected = reader<boolean>('isConnected');
  return {
    nameOf: (target) => (namespaceOf(target) === HTML ? localNameOf(target)! : ''),
    attributeOf: (element, name) => getAttribute.call(element, name),
    parentOf: parentOf as Markup['parentOf'],
    childrenOf(node) {
      const children = [];
      for (let child = firstChildOf(node); child; child = nextSiblingOf(child)) {
        if (child.getAttribute as unknown) children.push(child);
      }
      return children;
    },
    isConnected: (node) => !!isConnected(node),
  };
}
