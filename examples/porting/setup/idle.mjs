// What components call in passing, and one DOM or both lack. None of it does anything.
const nothing = () => {};

class IdleObserver {
  observe() {}
  unobserve() {}
  disconnect() {}
}
globalThis.ResizeObserver ??= IdleObserver;
globalThis.IntersectionObserver ??= IdleObserver;

globalThis.matchMedia ??= (media) => Object.assign(new EventTarget(), { media, matches: false });
document.fonts ??= { ready: Promise.resolve() };

// Each read of happy-dom's `CSS` gives a new object, so one is kept.
const css = globalThis.CSS ?? {};
css.supports ??= () => false;
css.registerProperty ??= nothing;
Object.defineProperty(globalThis, 'CSS', { configurable: true, value: css });

const element = Element.prototype;
element.scroll ??= nothing;
element.scrollTo ??= nothing;
element.scrollIntoView ??= nothing;
element.getAnimations ??= () => [];

// An animation is over as soon as its caller can listen.
element.animate ??= () => {
  const animation = Object.assign(new EventTarget(), { cancel: nothing, finish: nothing });
  animation.finished = new Promise((resolve) => setTimeout(resolve, 0, animation));
  animation.finished.then(() => animation.dispatchEvent(new Event('finish')));
  return animation;
};
