// The popover methods, their events, and `:popover-open` in `matches()`.
const open = new WeakSet();

function fire(element, type, isOpening) {
  const event = new Event(type, { cancelable: isOpening && type === 'beforetoggle' });
  const [oldState, newState] = isOpening ? ['closed', 'open'] : ['open', 'closed'];
  return element.dispatchEvent(Object.assign(event, { oldState, newState }));
}

function setOpen(element, isOpening) {
  if (isOpening !== open.has(element) && fire(element, 'beforetoggle', isOpening)) {
    if (isOpening) open.add(element);
    else open.delete(element);
    setTimeout(() => fire(element, 'toggle', isOpening));
  }
  return open.has(element);
}

Object.assign(HTMLElement.prototype, {
  showPopover() {
    setOpen(this, true);
  },
  hidePopover() {
    setOpen(this, false);
  },
  togglePopover(options) {
    const force = typeof options === 'boolean' ? options : options?.force;
    return setOpen(this, force ?? !open.has(this));
  },
});

// jsdom lacks the property too.
if (!('popover' in HTMLElement.prototype)) {
  Object.defineProperty(HTMLElement.prototype, 'popover', {
    configurable: true,
    get() {
      const value = this.getAttribute('popover');
      return value === '' ? 'auto' : value;
    },
    set(value) {
      if (value === null) this.removeAttribute('popover');
      else this.setAttribute('popover', value);
    },
  });
}

const { matches } = Element.prototype;
Element.prototype.matches = function (selector) {
  return selector === ':popover-open' ? open.has(this) : matches.call(this, selector);
};
