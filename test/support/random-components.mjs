// Random changes of trees of custom elements, roots and slots, and a player that any DOM can run.
// ../happy-dom/random-components.test.mjs says what they keep clear of.
import fc from 'fast-check';

/** Each with its weight. */
const STEPS = {
  appendChild: 8,
  insertBefore: 4,
  fragment: 3,
  append: 3,
  prepend: 2,
  before: 2,
  after: 2,
  replaceChild: 2,
  replaceWith: 2,
  replaceChildren: 2,
  insertAdjacentElement: 1,
  removeChild: 2,
  remove: 2,
  adoptNode: 1,
  textContent: 1,
  innerHTML: 2,
  outerHTML: 1,
  insertAdjacentHTML: 1,
  deleteContents: 1,
  attachShadow: 2,
  slot: 5,
  name: 4,
  assign: 4,
  focus: 8,
  blur: 1,
  whenConnected: 3,
  whenSignalled: 1,
  whenFocused: 1,
  microtask: 10,
};

const dice = fc.array(fc.noBias(fc.nat(9999)), { minLength: 8, maxLength: 8 });
const kinds = Object.entries(STEPS).flatMap(([kind, weight]) => Array(weight).fill(kind));
const scenario = fc.record({
  nodes: fc.array(dice, { minLength: 10, maxLength: 18, size: 'max' }),
  steps: fc.array(fc.record({ kind: fc.noBias(fc.constantFrom(...kinds)), dice }), {
    minLength: 6,
    maxLength: 16,
    size: 'max',
  }),
});

export const randomComponents = (seed, numRuns) => fc.sample(scenario, { seed, numRuns });

/** Returns a trace for each scenario. It is self-contained, as it is sent to a browser. */
export async function play(scenarios, window = globalThis) {
  const { document, customElements } = window;
  const NAMES = ['', '', 'a', 'b'];
  const MARKUP = [
    '<x-plain id=#><x-plain id=# slot=a></x-plain></x-plain>',
    '<slot id=# slot=b></slot><x-plain id=#></x-plain>',
    '<slot id=# name=a><x-plain id=#></x-plain></slot><slot id=#></slot>',
  ];
  let trace, nodes, roots, labels, assigned, planned, isChanging;

  const unheard = new Set();

  const label = (node) => node && (labels.get(node) ?? node.id ?? node.nodeName);
  const log = (...words) => trace.push(words.join(' '));
  const choose = (list, die) => list[die % list.length];
  const isSlot = (node) => node.localName === 'slot';
  const elements = () => nodes.filter((node) => node.nodeType === 1);
  const children = (node) => [...node.childNodes];
  const above = (node) => (node.nodeType === 11 ? node.host : node.parentNode);
  const holds = (node, other) => !!other && (node === other || holds(node, above(other)));
  const treeOf = (node) => (node.parentNode ? treeOf(node.parentNode) : node);

  const isManual = (slot) => treeOf(slot).slotAssignment === 'manual';

  /** Takes the step that was planned for this moment, if there is one. */
  function act(moment, node) {
    const step = planned[moment].get(node);
    planned[moment].delete(node);
    step?.();
  }

  class Plain extends window.HTMLElement {
    static observedAttributes = ['slot'];
    connectedCallback() {
      log(
        'connected',
        label(this),
        this.isConnected,
        label(this.parentNode),
        label(this.nextSibling),
      );
      adopt(this);
      act('connected', this);
    }
    disconnectedCallback() {
      log('disconnected', label(this), this.isConnected, label(this.parentNode));
    }
    attributeChangedCallback(name, from, to) {
      log('attribute', label(this), from, to, this.isConnected);
    }
  }
  if (customElements.get('x-plain')) throw new Error('Each call needs a new window.');
  customElements.define('x-plain', Plain);

  function adopt(node) {
    if (nodes.includes(node)) return node;
    nodes.push(node);
    if (isSlot(node)) {
      node.addEventListener('slotchange', ({ target, eventPhase, isTrusted }) => {
        if (unheard.has(target)) return;
        log('slotchange', label(target), 'at', label(node), eventPhase, isTrusted);
        if (target === node) act('signalled', node);
      });
    }
    if (node.nodeType === 1) listenForFocus(node);
    return node;
  }

  function listenForFocus(node) {
    for (const type of ['focus', 'blur', 'focusin', 'focusout']) {
      node.addEventListener(type, ({ target, relatedTarget }) => {
        if (isChanging) return;
        log(type, label(target), 'at', label(node), label(relatedTarget));
        if (type === 'focus') act('focused', node);
      });
    }
  }

  function create(name, attribute, die) {
    const element = document.createElement(name);
    element.id = `${name}${nodes.length}`;
    if (choose(NAMES, die)) element.setAttribute(attribute, choose(NAMES, die));
    return adopt(element);
  }

  function attach(host, [a, b, c, d]) {
    if (
      !host ||
      isSlot(host) ||
      host.localName === 'button' ||
      roots.some((root) => root.host === host)
    )
      return;
    const root = host.attachShadow({
      mode: a % 4 ? 'open' : 'closed',
      slotAssignment: b % 5 ? 'named' : 'manual',
      delegatesFocus: c % 4 === 0,
    });
    labels.set(root, `${host.id}#`);
    roots.push(root);
    log('-- attachShadow', host.id, root.mode, root.slotAssignment, !(c % 4));
    root.addEventListener('slotchange', ({ target }) => {
      if (!unheard.has(target)) log('slotchange', label(target), 'at', label(root));
    });
    if (d % 4) root.appendChild(create('slot', 'name', d >> 2));
  }

  function createNode([kind, name, ...rest]) {
    const what = choose(
      [
        'x-plain',
        'x-plain',
        'x-plain',
        'slot',
        'slot',
        'div',
        'button',
        'button',
        '#text',
        '#comment',
      ],
      kind,
    );
    if (what[0] === '#') {
      const node = what === '#text' ? document.createTextNode('t') : document.createComment('c');
      labels.set(node, `${what}${nodes.length}`);
      return adopt(node);
    }
    const element = create(what, what === 'slot' && name % 3 ? 'name' : 'slot', name >> 2);
    if (what !== 'slot' && kind % 3 === 0) element.setAttribute('tabindex', '0');
    if (rest[0] % 3) attach(element, rest.slice(1));
    return element;
  }

  /** Whether a browser would render it, other than as fallback content. */
  function isRendered(node) {
    if (node === document.body) return true;
    const parent = above(node);
    if (!parent) return false;
    const root = node.nodeType !== 11 && roots.find(({ host }) => host === parent);
    if (root) {
      const slot = nodes.find((each) => isSlot(each) && each.assignedNodes().includes(node));
      return !!slot && isRendered(slot);
    }
    return !isSlot(parent) && isRendered(parent);
  }

  function focus(die) {
    const hasFallback = (host) =>
      nodes.some((node) => isSlot(node) && node.firstChild && holds(host, node));
    const canTake = (node) =>
      roots.some((root) => root.host === node && root.delegatesFocus)
        ? !hasFallback(node)
        : node.localName === 'button' || node.hasAttribute('tabindex');
    const element = choose(
      elements().filter((node) => canTake(node) && isRendered(node)),
      die,
    );
    log('-- focus', label(element));

    element?.focus();
  }

  function fromMarkup(die, parent, insert) {
    let count = 0;
    const prefix = `m${trace.length}.`;
    insert(choose(MARKUP, die).replace(/#/g, () => prefix + count++));
    parent.querySelectorAll(`[id^="${prefix}"]`).forEach(adopt);
  }

  const mayHold = (parent, node) =>
    !parent || !isSlot(parent) || (node.nodeType !== 8 && !isManual(parent));

  function chooseParent(stage, die) {
    const parents = [stage, ...roots, ...roots, ...roots.map(({ host }) => host), ...elements()];
    const mayChange = (node) => node.localName !== 'button' && !(isSlot(node) && isManual(node));
    return choose(parents.filter(mayChange), die);
  }

  function change(kind, stage, [a, b, c, d, e, f]) {
    const parent = chooseParent(stage, a);
    const child = choose(children(parent), b);
    const fits = (node) =>
      node !== child &&
      !holds(node, parent) &&
      mayHold(parent, node) &&
      mayHold(node.parentNode, node);
    const all = [...new Set([c, d, e].map((die) => choose(nodes.filter(fits), die)))];
    const some = all.slice(0, 1 + (f % 3));
    const [node] = some;
    if (!node) return;
    log('--', kind, label(parent), label(child), some.map(label));
    const isElement = parent.nodeType === 1;
    const actions = {
      appendChild: () => parent.appendChild(node),
      insertBefore: () => parent.insertBefore(node, child ?? null),
      fragment() {
        const fragment = document.createDocumentFragment();
        labels.set(fragment, 'fragment');
        for (const each of some) fragment.appendChild(each);
        parent.insertBefore(fragment, child?.parentNode === parent ? child : null);
      },
      append: () => parent.append(...some),
      prepend: () => node !== parent.firstChild && parent.prepend(...some),
      before: () => child?.before(...some),
      after: () => node !== child?.nextSibling && child?.after(...some),
      replaceChild: () => child && parent.replaceChild(node, child),
      replaceWith: () => child?.replaceWith(...some),
      replaceChildren: () => parent.replaceChildren(...some),
      insertAdjacentElement: () =>
        isElement && node.nodeType === 1 && parent.insertAdjacentElement('beforeend', node),
      removeChild: () => child && parent.removeChild(child),
      remove: () => child?.remove(),
      adoptNode: () => child && document.adoptNode(child),
      textContent: () => (parent.textContent = ''),
      innerHTML: () => fromMarkup(c, parent, (markup) => (parent.innerHTML = markup)),
      outerHTML: () =>
        child?.nodeType === 1 &&
        isElement &&
        fromMarkup(c, parent, (markup) => (child.outerHTML = markup)),
      insertAdjacentHTML: () =>
        isElement &&
        fromMarkup(c, parent, (markup) => parent.insertAdjacentHTML('beforeend', markup)),
      deleteContents() {
        const range = document.createRange();
        range.selectNodeContents(parent);
        range.deleteContents();
      },
    };
    for (const slot of assigned.values()) {
      if (!slot.assignedNodes().length && [parent, ...some].some((each) => holds(each, slot)))
        unheard.add(slot);
    }
    const wasChanging = isChanging;
    isChanging = true;
    actions[kind]();
    isChanging = wasChanging;
  }

  function rename(element, attribute, die) {
    const name = choose([null, '', 'a', 'a', 'b'], die);
    if (!name && !element?.getAttribute(attribute)) return;
    log('--', attribute, label(element), name);
    if (name === null) element?.removeAttribute(attribute);
    else element?.setAttribute(attribute, name);
  }

  function take(kind, stage, dice) {
    const [a, b, c, d, ...rest] = dice;
    const slots = nodes.filter(isSlot);
    const later = () =>
      take(choose(['appendChild', 'remove', 'slot', 'append'], b), stage, [c, d, ...rest]);
    const actions = {
      attachShadow: () => attach(choose(elements(), a), [b, c, d, ...rest]),
      slot: () => rename(choose(elements(), a), 'slot', b),
      name: () =>
        rename(
          choose(
            slots.filter((slot) => !isManual(slot)),
            a,
          ),
          'name',
          b,
        ),
      assign() {
        const slot = choose(slots.filter(isManual), a);
        if (!slot) return;
        const near = children(treeOf(slot).host).filter((node) => node.nodeType !== 8);
        const given = [b, c, d]
          .slice(0, near.length && rest[0] % 4)
          .map((die) => choose(near, die));
        const isIdle = ([node, to]) =>
          (to === slot || given.includes(node)) && !to.assignedNodes().includes(node);
        if ([...assigned].some(isIdle)) return;
        for (const node of slot.assignedNodes()) assigned.delete(node);
        for (const node of given) assigned.set(node, slot);
        log('-- assign', label(slot), given.map(label));
        slot.assign(...given);
      },
      focus: () => focus(a),
      blur: () => isRendered(deepActiveElement()) && document.activeElement.blur(),
      whenConnected: () =>
        planned.connected.set(
          choose(
            elements().filter((node) => node instanceof Plain),
            a,
          ),
          later,
        ),
      whenSignalled: () => planned.signalled.set(choose(slots, a), later),
      whenFocused: () => planned.focused.set(choose(elements(), a), () => focus(b)),
    };
    if (actions[kind]) actions[kind]();
    else change(kind, stage, dice);
  }

  function deepActiveElement(element = document.activeElement) {
    const inner = roots.find(({ host }) => host === element)?.activeElement;
    return inner ? deepActiveElement(inner) : element;
  }

  async function settle() {
    log('-- microtask');
    for (let turn = 0; turn < 5; turn++) await null;
    unheard.clear();
    for (const node of nodes) {
      if (node.assignedSlot) log(label(node), 'is in', label(node.assignedSlot));
      if (!isSlot(node)) continue;
      const lists = [{}, { flatten: true }].flatMap((options) => [
        node.assignedNodes(options),
        node.assignedElements(options),
      ]);
      log(label(node), 'has', lists.map((list) => list.map(label)).join(' | '));
    }
    log(
      'active',
      [document, ...roots].map((root) => label(root.activeElement)),
    );
  }

  const traces = [];
  for (const scenario of scenarios) {
    [trace, nodes, roots, labels] = [[], [], [], new Map([[document.body, 'body']])];
    assigned = new Map();
    planned = { connected: new Map(), signalled: new Map(), focused: new Map() };
    const stage = document.body.appendChild(document.createElement('div'));
    stage.id = 'stage';
    for (const dice of scenario.nodes) {
      const parent = chooseParent(stage, dice[7]);
      const node = createNode(dice);
      log('-- build', label(parent), label(node));
      if (mayHold(parent, node)) parent.appendChild(node);
    }
    await settle();
    for (const { kind, dice } of scenario.steps) {
      if (kind === 'microtask') await settle();
      else take(kind, stage, dice);
    }
    await settle();
    traces.push(trace);
    [trace, planned.connected, planned.signalled] = [[], new Map(), new Map()];
    stage.remove();
    await null;
  }
  return traces;
}
