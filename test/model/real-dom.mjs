// A window, behind the few operations that scenarios need. `reference-dom.mjs` has the same ones.

const EVENTS = {
  plain: 'Event',
  mouse: 'MouseEvent',
  focus: 'FocusEvent',
  touch: 'TouchEvent',
  wheel: 'WheelEvent',
  drag: 'DragEvent',
};

/** `library` gives `setRelatedTargets`. With `ponyfill`, all listening and dispatching uses it;
 * `unaided` says that nothing is installed.
 */
export function realDom(window, library, { ponyfill, unaided } = {}) {
  const { document } = window;
  // ShadyDOM may be set to leave the prototypes alone.
  const shady = window.ShadyDOM && window.ShadyDOM.inUse && window.ShadyDOM;
  const wrap = (node) => (shady ? shady.wrapIfNeeded(node) : node);
  const wrapTree = (node) => (shady ? shady.wrap(node) : node);
  const method =
    (name) =>
    (target, ...args) =>
      ponyfill ? library[name](target, ...args) : wrap(target)[name](...args);

  function makeEvent({ kind, type, bubbles, composed, related, touches }) {
    // ShadyDOM's roots are no nodes to the engine, so only a list can hold one.
    if (shady && related && shady.isShadyRoot(related)) {
      return library.setRelatedTargets(makeEvent({ kind, type, bubbles, composed }), [related]);
    }
    const init = { bubbles, composed, cancelable: true };
    if (related) init.relatedTarget = related;
    if (touches) {
      const all = touches.map((target, identifier) => new window.Touch({ identifier, target }));
      init.touches = all.slice(0, 2);
      init.changedTouches = all.slice(-2);
      init.targetTouches = all.slice(0, 1);
    }
    if (!(ponyfill || unaided) || 'composed' in window.Event.prototype)
      return new window[EVENTS[kind]](type, init);

    // The ponyfill supplies neither constructors nor the flag.
    const event = document.createEvent(kind === 'plain' ? 'Event' : 'MouseEvent');
    if (kind === 'plain') event.initEvent(type, bubbles, true);
    else
      event.initMouseEvent(
        type,
        bubbles,
        true,
        null,
        0,
        0,
        0,
        0,
        0,
        0,
        0,
        0,
        0,
        0,
        related || null,
      );
    event.composed = composed;
    return event;
  }

  return {
    window,
    document,
    html: document.documentElement,
    body: document.body,
    wrap,
    // The ponyfill does not supply the setter that happy-dom lacks.
    lacksCancelBubble: ponyfill && !!window.happyDOM,
    create: (tag) =>
      tag === 'text'
        ? document.createTextNode('t')
        : document.createElement(tag === 'link' ? 'a' : tag),
    setAttribute: (node, name, value) => wrapTree(node).setAttribute(name, value),
    attachShadow: (host, mode) => wrapTree(host).attachShadow({ mode }),
    append: (parent, child) => wrapTree(parent).appendChild(child),
    remove(node) {
      const parent = wrapTree(node).parentNode;
      if (parent) wrapTree(parent).removeChild(node);
    },
    flush: () => shady && shady.flush(),
    listen: method('addEventListener'),
    unlisten: method('removeEventListener'),
    dispatch: method('dispatchEvent'),
    setHandler(target, type, handler) {
      // ShadyDOM's wrapper forwards the handlers of elements only.
      (target.nodeType === 1 ? wrap(target) : target)[`on${type}`] = handler;
    },
    makeEvent,
    /** Hears reported errors, keeps them from mocha, and returns what ends that. */
    onError(count) {
      const { onerror } = window;
      const isInNode = !!window.happyDOM || /jsdom/.test(window.navigator.userAgent);
      if (isInNode) window.addEventListener('error', count);
      else window.onerror = () => (count(), true);
      return () =>
        isInNode ? window.removeEventListener('error', count) : (window.onerror = onerror);
    },
    /** Returns false, having done nothing, for an element that ShadyDOM does not render. */
    click(element) {
      const isRendered = !shady || document.documentElement.__shady_native_contains(element);
      if (isRendered) element.click();
      return isRendered;
    },
    setRelatedTargets: (event, list) => library.setRelatedTargets(event, list),
    read(event) {
      if (ponyfill) return library.snapshot(event);
      const { target, currentTarget, eventPhase, relatedTarget, relatedTargets } = event;
      const touches =
        event.touches &&
        [event.touches, event.changedTouches].map((list) =>
          [].map.call(list, (touch) => touch.target),
        );
      // Firefox works out `targetTouches` by itself, so it is only checked against `touches`.
      [].forEach.call(event.targetTouches || [], (touch) => {
        const twin = [].filter.call(
          event.touches,
          (other) => other.identifier === touch.identifier,
        )[0];
        if (twin && twin.target !== touch.target) touches.push([touch.target]);
      });
      const path = event.composedPath ? event.composedPath() : [];
      return { target, currentTarget, eventPhase, relatedTarget, relatedTargets, touches, path };
    },
  };
}
