// The least that Lion's tests need in order to load, besides mocha's globals.
class IdleObserver {
  observe() {}
  unobserve() {}
  disconnect() {}
}
Object.assign(globalThis, { ResizeObserver: IdleObserver, IntersectionObserver: IdleObserver });
document.fonts ??= { ready: Promise.resolve() };
globalThis.CSS ??= Object.create({});
// Each read of happy-dom's `CSS` gives a new object.
Object.getPrototypeOf(CSS).registerProperty ??= () => {};
