import { defineCE, fixture } from '@open-wc/testing';

/** Defines a component with this shadow tree, and returns its tag. */
export const component = (markup, Base = HTMLElement) =>
  defineCE(
    class extends Base {
      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML = markup;
      }
    },
  );

/** Puts such a component in the page, for one test. */
export function mount(markup, children = '') {
  const tag = component(markup);
  return fixture(`<${tag}>${children}</${tag}>`);
}

/** An array that gains what `read` says of each such event. */
export function record(target, type, read = (event) => event.type) {
  const seen = [];
  target.addEventListener(type, (event) => seen.push(read(event)));
  return seen;
}
