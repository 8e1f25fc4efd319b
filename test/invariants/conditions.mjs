// Unusual conditions for the random scenarios. None changes what the Standard says of them. Each takes
// a DOM of `../model/real-dom.mjs` and another frame's document, and returns the members to replace.
// `ready` is called once the listeners are added.

const valueOf = (event, key) =>
  typeof event[key] === 'function' ? event[key].bind(event) : event[key];

function copyOf(event) {
  const copy = {};
  for (const key in event) copy[key] = valueOf(event, key);
  return copy;
}

/** Old WebKit has no proxies. */
const proxyOf = (event) =>
  typeof Proxy === 'function' ? new Proxy(event, { get: valueOf }) : copyOf(event);

const handing = (handsOn) => (dom) => ({
  ready: () => (dom.window.handsOn = (event, target) => handsOn(event, target === dom.window)),
  end: () => (dom.window.handsOn = undefined),
});

/** The generator names plain elements so. */
const isPlain = (name) => /^n\d/.test(name);

function disabled(dom, tag, name) {
  const element = dom.create(isPlain(name) ? (name.slice(1) % 3 ? 'button' : 'fieldset') : tag);
  if (isPlain(name)) element.disabled = true;
  return element;
}

export const CONDITIONS = {
  'above a patch that hands every listener a proxy': handing(proxyOf),
  "above a patch that hands the window's listeners a copy": handing((event, isWindow) =>
    isWindow ? copyOf(event) : event,
  ),

  'with nodes that another frame has made': (dom, other) => ({
    create: (tag, name) => (isPlain(name) ? other.createElement(tag) : dom.create(tag)),
  }),

  'with trees that move to another frame': (dom, other) => {
    const tops = [];
    return {
      append: (parent, child) => (
        parent === dom.body && tops.push(child),
        dom.append(parent, child)
      ),
      ready: () => tops.forEach((top) => other.body.appendChild(top)),
      end: () => (other.body.textContent = ''),
    };
  },

  'with disabled controls': (dom) => ({ create: (tag, name) => disabled(dom, tag, name) }),

  'with listeners that are added before their nodes are inserted': (dom) => {
    const waiting = [];
    const waits = (parent) => parent === dom.body || parent.nodeType === 11;
    return {
      // ShadyDOM refuses a listener for a slot that has no parent.
      append: (parent, child) =>
        waits(parent) && child.localName !== 'slot'
          ? waiting.push(() => dom.append(parent, child))
          : dom.append(parent, child),
      ready: () => (waiting.forEach((append) => append()), dom.flush()),
    };
  },

  'as they are': () => ({}),
};
