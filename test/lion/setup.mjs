// What Lion's tests take from mocha and from a browser. Both sides get it.
import { afterAll, afterEach, beforeAll, beforeEach, describe, it } from 'vitest';

Object.assign(globalThis, { describe, it, beforeEach, afterEach });
Object.assign(globalThis, { context: describe, before: beforeAll, after: afterAll });

class IdleObserver {
  observe() {}
  unobserve() {}
  disconnect() {}
}
Object.assign(globalThis, { ResizeObserver: IdleObserver, IntersectionObserver: IdleObserver });
document.fonts ??= { ready: Promise.resolve() };
// Each read of happy-dom's `CSS` gives a new object.
Object.getPrototypeOf(CSS).registerProperty ??= () => {};

// Vitest would print the nodes that a failure holds, which takes seconds for each.
const withoutNodes = (test) =>
  async function () {
    try {
      await (test.length ? new Promise((done) => test(done)) : test());
    } catch (error) {
      throw Object.assign(new Error(error?.message), { stack: error?.stack });
    }
  };
globalThis.it = Object.assign((title, test) => it(title, test && withoutNodes(test)), {
  skip: it.skip,
});
