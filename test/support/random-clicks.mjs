// Random trees of elements that act on a click, and what a window does when they are clicked.
//
// Where happy-dom differs from Chromium with no shadow tree at all, and is left so, the cases keep
// clear of it. happy-dom.test.mjs has each of these as a test of its own.
//
//   - `toggle` is fired at once, not in a later task. It is not listened for.
//   - `reset` is fired after the form is reset. It is never cancelled, and logs no state.
//   - A click that a script dispatches at a disabled button or input is dropped. Such a target gets
//     `click()`.
//   - A radio button outside any form unchecks those of its name in forms. Each form has its own name.
//   - A form resets the controls of a form inside it. As HTML demands, no tree here has such a form.
//
// They also keep clear of three ways in which Chromium departs from the Standards.
//
//   - It stops `submit` and `reset` at a second form. The listeners here do so too.
//   - A button or a summary takes a click before a link or a label inside it does. Here a button holds
//     no interactive content, as HTML demands, and a summary holds no more than inputs.
//   - A summary ignores slotted content if that has an interactive ancestor, even one around the host.
//     Such a summary gets no slot.
//
// With `isFlattened`, they keep clear of what the engine beneath ShadyDOM decides by the flat tree, with
// no event that could be cancelled. docs/limits.md lists each.
//
//   - Radio buttons of one name are a group across trees. Each tree has its own name.
//   - A disabled fieldset disables the controls of other trees. It holds no host and no slot.
//   - A node that no slot takes is not in the engine's tree. It is removed, and no slot is clicked.
//   - A click that is stopped at once cannot be cancelled afterwards, and so reaches a link or a summary
//     around its host even if it is not composed. Such a click is composed.
import fc from 'fast-check';

const { array, boolean, constantFrom, nat, oneof, record, sample } = fc;

const seldom = (times) => constantFrom(...Array(times - 1).fill(false), true);
const LEAVES = ['span', 'checkbox', 'checkbox', 'radio', 'radio', 'submit', 'reset', 'text'];
const PARENTS = [
  ...['span', 'a', 'a', 'anchor', 'label', 'label', 'label', 'form', 'form', 'fieldset'],
  ...['button:submit', 'button:reset', 'button:button', 'details', 'details', 'summary'],
];

function tree(depth, isInShadow) {
  const state = { disabled: seldom(6), on: seldom(3), named: seldom(6), pick: nat(99) };
  const slots = isInShadow ? Array(6).fill('slot') : [];
  const leaf = record({ kind: constantFrom(...LEAVES, ...slots), ...state });
  if (!depth) return leaf;
  const children = (inShadow) => array(tree(depth - 1, inShadow), { minLength: 1, maxLength: 2 });
  const light = children(isInShadow);
  const parent = record({ kind: constantFrom(...PARENTS), ...state, children: light });
  const mode = constantFrom('open', 'closed');
  const host = record({ kind: constantFrom('div'), mode, shadow: children(true), children: light });
  return oneof(leaf, { arbitrary: parent, weight: 5 }, { arbitrary: host, weight: 3 });
}

const listener = record({
  at: nat(999),
  type: constantFrom('click', 'click', 'click', 'input', 'change'),
  capture: boolean(),
  calls: constantFrom('preventDefault', 'stopPropagation', 'stopImmediatePropagation'),
});
const click = record({
  at: nat(999),
  by: constantFrom('click()', 'click()', 'composed', 'composed', 'bubbles', 'neither'),
});

export function randomClicks(seed, numRuns) {
  const scenario = record({
    tree: tree(3, false),
    listeners: array(listener, { maxLength: 3 }),
    clicks: array(click, { minLength: 3, maxLength: 5 }),
  });
  return JSON.parse(JSON.stringify(sample(scenario, { seed, numRuns, unbiased: true })));
}

/** Returns a log. It is sent to the browser as text, so it can use only its arguments. */
export function runClicks(win, { tree, listeners, clicks }, isFlattened = false) {
  const doc = win.document;
  const log = [];
  const nodes = [];
  const elements = [];
  const name = (node) => node && (node.host?.id ? `${node.host.id}#` : node.id);

  function create({ kind, disabled, on, named, pick }, group) {
    const [tag, type] = /^(checkbox|radio|submit|reset|text)$/.test(kind)
      ? ['input', kind]
      : kind.replace('anchor', 'a').split(':');
    const element = doc.createElement(tag);
    element.id = `${kind.replace(':', '-')}${elements.length}`;
    if (type) element.setAttribute('type', type);
    if (kind === 'a') element.setAttribute('href', `#${element.id}`);
    if (kind === 'radio') element.setAttribute('name', group);
    if (disabled && /input|button|fieldset/.test(tag)) element.setAttribute('disabled', '');
    if (on && kind === 'checkbox') element.setAttribute('checked', '');
    if (isFlattened && on && kind === 'text') element.setAttribute('required', '');
    if (on && kind === 'details') element.setAttribute('open', '');
    if (named) element.setAttribute(kind === 'slot' ? 'name' : 'slot', 'named');
    if (on && kind === 'label') element.dataset.pick = pick;
    return element;
  }

  const ALLOWED = {
    button: /span|div|slot/,
    summary: /^(span|div|slot|checkbox|radio|submit|reset|text)$/,
  };

  function isInInteractiveHost(node) {
    const { host } = node.getRootNode();
    const interactive = 'a, button, details, fieldset, label, summary';
    return !!host && (!!host.closest(interactive) || isInInteractiveHost(host));
  }

  /** `around` is the button or summary that is around it. Returns that of each slot that it builds. */
  function build(parent, given, group, around) {
    const isIgnored = given.kind === 'slot' && around === 'summary' && isInInteractiveHost(parent);
    const isNestedForm = given.kind === 'form' && parent.closest?.('form');
    const isDisabledAcross =
      isFlattened && /div|slot/.test(given.kind) && parent.closest?.('fieldset[disabled]');
    const isAllowed =
      !isIgnored &&
      !isNestedForm &&
      !isDisabledAcross &&
      (!around || ALLOWED[around].test(given.kind));
    const spec = isAllowed
      ? given
      : { ...given, kind: 'span', ...(isDisabledAcross && { shadow: null }) };
    const element = parent.appendChild(create(spec, group));
    elements.push(element);
    nodes.push(element);
    let inside = element.localName in ALLOWED ? element.localName : around;
    if (spec.shadow) {
      const root = element.attachShadow({ mode: spec.mode });
      nodes.push(root);
      const innerGroup = isFlattened ? `in-${element.id}` : 'group';
      const slots = spec.shadow.flatMap((child) => build(root, child, innerGroup, around));
      inside = Object.keys(ALLOWED).find((tag) => slots.includes(tag)) ?? around;
    }
    const inner = spec.kind === 'form' ? element.id : group;
    const children = [...(spec.children ?? [])];
    if (spec.kind === 'details') children[0] = { kind: 'summary', children: [children[0]] };
    if (spec.kind === 'slot') return [around];
    return children.flatMap((child) => build(element, child, inner, inside));
  }

  const box = doc.body.appendChild(Object.assign(doc.createElement('div'), { id: 'box' }));
  nodes.push(box);
  build(box, tree, 'group');
  const isRendered = (node) => {
    const { parentNode: parent } = node;
    if (node === box) return true;
    const root = nodes.find(({ host }) => host === parent);
    if (!root) return isRendered(parent.host ?? parent);
    const isItsSlot = (slot) => slot.name === (node.getAttribute('slot') ?? '');
    const slot = [...root.querySelectorAll('slot')].find(isItsSlot);
    return !!slot && isRendered(slot);
  };
  const unrendered = isFlattened ? elements.filter((element) => !isRendered(element)) : [];
  const clickable = elements.filter(
    (element) => !unrendered.includes(element) && !(isFlattened && element.localName === 'slot'),
  );
  const inputs = clickable.filter(({ localName }) => localName === 'input');
  for (const label of elements.filter(({ dataset }) => dataset.pick && inputs.length))
    label.setAttribute('for', inputs[label.dataset.pick % inputs.length].id);
  const state = () =>
    elements.filter((node) => node.checked === true || node.open === true).map(name);

  /** As the engine has it, where a lent child would be. A click opens and closes a `details`. */
  const markup = () => (box.__shady_native_innerHTML ?? box.innerHTML).replace(/ open=""/g, '');

  function see(event) {
    const { type, currentTarget, target, eventPhase, defaultPrevented } = event;
    if (isFlattened && markup() !== markupAtStart) log.push(`finds other markup in ${type}`);
    // No form may leave the page.
    if (type === 'submit') event.preventDefault();
    const isAtSecondForm = eventPhase === 3 && currentTarget.localName === 'form';
    if (isAtSecondForm && /submit|reset/.test(type)) return event.stopPropagation();
    const seen = [type, name(currentTarget), name(target), eventPhase, defaultPrevented];
    log.push([...seen, name(event.submitter), type === 'reset' ? '' : state()].join(' '));
  }
  for (const node of nodes)
    for (const type of ['click', 'input', 'change', 'submit', 'reset'])
      for (const capture of [true, false]) node.addEventListener(type, see, capture);
  for (const { at, type, capture, calls } of listeners)
    nodes[at % nodes.length].addEventListener(type, (event) => event[calls](), capture);

  const follow = (url) => log.push(`follows ${new URL(url).hash}`);
  if (win.navigation) {
    win.navigation.onnavigate = (event) => (event.preventDefault(), follow(event.destination.url));
  } else {
    win.open = follow;
  }

  for (const element of unrendered) element.remove();
  win.ShadyDOM?.flush();
  const markupAtStart = isFlattened && markup();
  // Not by `closest`, which goes through the flat tree.
  const isUnderLink = (node) =>
    !!node &&
    (/^(a|summary)$/.test(node.localName) ||
      isUnderLink(nodes.includes(node.host) ? node.host : node.parentNode));
  const mayStop = listeners.some(({ calls }) => calls === 'stopImmediatePropagation');
  for (const { at, by } of clicks) {
    const target = clickable[at % clickable.length];
    const composed =
      by === 'composed' || (isFlattened && mayStop && isUnderLink(target.getRootNode().host));
    const init = { cancelable: true, bubbles: by !== 'neither', composed };
    log.push(`${by} at ${name(target)}`);
    if (by === 'click()' || target.disabled) target.click();
    else log.push(`returns ${target.dispatchEvent(new win.MouseEvent('click', init))}`);
    log.push(`leaves ${state()}`);
  }
  box.remove();
  return log;
}
