// An `on…` attribute is the engine's handler, but ShadyDOM has replaced the property that would give
// us its function.
import { PRIVATE_TYPE, type Callback } from '../../core/dom';
import { createElement } from '../../support/create';
import { attempt, read } from '../../support/objects';
import { runHandler } from '../native/handlers';
import { NATIVE } from './internals';

/** Has the engine compile the code, by way of an attribute, so that the page's security policy applies. */
function compile(document: Document, code: string): EventListener | undefined {
  const element = createElement(document);
  const event = new document.defaultView!.Event('change');
  const source = `this['${PRIVATE_TYPE}'] = function (event) { with (this) {\n${code}\n} }`;
  attempt(() => element.setAttribute('onchange', source));
  (read(element, NATIVE + 'dispatchEvent') as Element['dispatchEvent']).call(element, event);
  return read(element, PRIVATE_TYPE) as EventListener | undefined;
}

/** The element's attribute for this type as a listener, if it has one. */
export function attributeHandler(target: EventTarget, type: string): Callback[] {
  const element = target as Element;
  const name = 'on' + type;
  const code = typeof element.getAttribute === 'function' && element.getAttribute(name);
  // The body's attributes for such events as `focus` are the window's.
  const isForWindow =
    element.localName === 'body' && /^(focus|blur|error|load|resize|scroll)$/.test(type);
  if (!code || isForWindow) return [];
  return [(event) => runHandler(compile(element.ownerDocument, code), element, event)];
}
