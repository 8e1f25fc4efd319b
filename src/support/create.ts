// A document shows an image in place of any method of the same name, so these go past it.

const methodsOf = (document: Document): Document => Object.getPrototypeOf(document);

export const createElement = (document: Document, name = 'div'): HTMLElement =>
  methodsOf(document).createElement.call(document, name);

export const createText = (document: Document): Text =>
  methodsOf(document).createTextNode.call(document, '');

export const createEvent = (document: Document, name: string): Event =>
  methodsOf(document).createEvent.call(document, name);

/** WebKit 538 shows nothing without the mask. */
export const createWalker = (document: Document, root: Node): TreeWalker =>
  methodsOf(document).createTreeWalker.call(document, root, -1);
