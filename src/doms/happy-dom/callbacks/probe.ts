// Connects custom elements where the page cannot see them: they are defined in a registry of their
// own, and go into an element that only passes for connected.
import type { Win } from '../../../core/dom';
import { createElement } from '../../../support/create';
import { write } from '../../../support/objects';
import { createPatcher, type Patcher } from '../../../support/patches';
import { keyOf } from '../internals';
import type { Calls } from './calls';

const NAME = 'shadow-retarget-probe';

interface Sample {
  create(): HTMLElement;
  connected: HTMLElement;
  /** Each element whose `connectedCallback` has run, and the node that came after it at the time. */
  calls: { element: Node; next: Node | null }[];
  patcher: Patcher;
}

function withSample<Result>(window: Win, use: (sample: Sample) => Result): Result {
  const { HTMLElement, CustomElementRegistry, document } = window;
  const calls: Sample['calls'] = [];
  const create = (): HTMLElement => Reflect.construct(HTMLElement, [], Custom);
  function Custom(): HTMLElement {
    return create();
  }
  Custom.prototype = Object.create(HTMLElement.prototype, { constructor: { value: Custom } });
  Custom.prototype.connectedCallback = function (this: Node) {
    calls.push({ element: this, next: this.nextSibling });
  };
  const registry: CustomElementRegistry = Reflect.construct(CustomElementRegistry, [window]);
  const connected = createElement(document);
  write(connected, keyOf(connected, 'isConnected'), true);
  const patcher = createPatcher('instances');
  try {
    patcher.define(window, 'customElements', { value: registry });
    registry.define(NAME, Custom as unknown as CustomElementConstructor);
    return use({ create, connected, calls, patcher });
  } finally {
    patcher.undo();
  }
}

/** Whether, as a fragment is inserted, a child is told before its parent or a sibling is missing. */
export const hasWrongOrder = (window: Win): boolean =>
  withSample(window, ({ create, connected, calls }) => {
    const fragment = window.document.createDocumentFragment();
    const parent = fragment.appendChild(create());
    parent.appendChild(create());
    const next = fragment.appendChild(createElement(window.document));
    connected.appendChild(fragment);
    if (calls.length !== 2) throw new Error('Cannot tell when callbacks are called.');
    return calls[0]!.element !== parent || calls[0]!.next !== next;
  });

/** Whether we can hold a callback back, and make the call ourselves. */
export const canDefer = (window: Win, { intercept, prepare }: Calls): boolean =>
  withSample(window, ({ create, connected, calls, patcher }) => {
    const element = create();
    intercept(patcher, (each) => each === element);
    connected.appendChild(element);
    const isHeld = !calls.length;
    prepare(element, 'connectedCallback')?.();
    return isHeld && calls.length === 1;
  });
