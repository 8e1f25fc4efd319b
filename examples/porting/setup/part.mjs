// `element.part`. A spare element's `classList` does the work of a token list.
Object.defineProperty(Element.prototype, 'part', {
  configurable: true,
  get() {
    const spare = document.createElement('div');
    return new Proxy(spare.classList, {
      get: (list, name) => {
        spare.className = this.getAttribute('part') ?? '';
        if (typeof list[name] !== 'function') return list[name];
        return (...tokens) => {
          const before = list.value;
          const result = list[name](...tokens);
          if (list.value !== before) this.setAttribute('part', list.value);
          return result;
        };
      },
    });
  },
  set(value) {
    this.setAttribute('part', value);
  },
});
