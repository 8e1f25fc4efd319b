// Two defects of happy-dom's clicks. They need no patch of their own, as we run every click.
import { PRIVATE_TYPE, type Win } from '../../../core/dom';
import { createElement } from '../../../support/create';
import { write } from '../../../support/objects';
import type { Repair } from '../../adapter';
import type { Keys } from '../internals';

export const defaultActions = ({ document: page }: Win): Repair => ({
  probe() {
    const { body } = page.implementation.createHTMLDocument('');
    // An id outside a shadow tree would become a property of the page's window.
    const root = body.appendChild(createElement(page)).attachShadow({ mode: 'open' });
    const form = root.appendChild(createElement(page, 'form'));
    const input = root.appendChild(createElement(page, 'input')) as HTMLInputElement;
    form.id = PRIVATE_TYPE;
    input.setAttribute('form', PRIVATE_TYPE);
    return !input.form;
  },
});

export const inputEvent = ({ document, MouseEvent }: Win, keys: Keys): Repair => ({
  probe() {
    // It only passes for connected, as the events of any document would go to the page's window.
    const box = createElement(document, 'input');
    let isComposed = false;
    write(box, keys.isConnected, true);
    box.setAttribute('type', 'checkbox');
    box.addEventListener('input', (event) => {
      isComposed = event.composed;
    });
    box.dispatchEvent(new MouseEvent('click'));
    return !isComposed;
  },
});
