// A DOM of plain objects that dispatches by the letter: the Standard's steps in their order, with
// the eight list rules of docs/algorithm.md. It is slow on purpose, and shares nothing with src/.

const create = (tag) => ({ tag, parent: null, children: [], attributes: {}, listeners: [] });
const isNode = (target) => !!target && target.tag !== 'window';
const isShadowRoot = (target) => !!target && target.tag === 'shadow-root';
const rootOf = (node) => (node.parent ? rootOf(node.parent) : node);
const descendants = (node) => node.children.flatMap((child) => [child, ...descendants(child)]);
const isInShadowTree = (target) => isNode(target) && isShadowRoot(rootOf(target));

const isShadowIncludingInclusiveAncestor = (ancestor, node) =>
  !!node &&
  (node === ancestor || isShadowIncludingInclusiveAncestor(ancestor, node.parent || node.host));

function retarget(a, b) {
  while (isInShadowTree(a) && !(isNode(b) && isShadowIncludingInclusiveAncestor(rootOf(a), b))) {
    a = rootOf(a).host;
  }
  return a;
}

function findSlot(node) {
  const shadow = node.parent && node.parent.shadow;
  const name = node.attributes.slot || '';
  const matches = (slot) => slot.tag === 'slot' && (slot.attributes.name || '') === name;
  return (shadow && descendants(shadow).find(matches)) || null;
}

function getTheParent(target, event) {
  if (isShadowRoot(target)) {
    return !event.composed && target === rootOf(event.path[0].invocationTarget)
      ? null
      : target.host;
  }
  if (target.tag === 'document') return event.type === 'load' ? null : target.window;
  return isNode(target) ? findSlot(target) || target.parent : null;
}

function buildPath(event, target) {
  const against = (list, node) => list.map((entry) => retarget(entry, node));
  const append = (invocationTarget, shadowAdjustedTarget, slotInClosedTree) =>
    event.path.push({
      invocationTarget,
      shadowAdjustedTarget,
      list: against(event.list, invocationTarget),
      touchTargets: against(event.touchTargets, invocationTarget),
      rootOfClosedTree: isShadowRoot(invocationTarget) && invocationTarget.mode === 'closed',
      slotInClosedTree,
    });

  if (against(event.list, target).includes(target) && !event.list.includes(target)) return;
  append(target, target, false);
  let slottable = isNode(target) && findSlot(target) ? target : null;
  let parent = getTheParent(target, event);
  while (parent) {
    const slotInClosedTree = !!slottable && rootOf(parent).mode === 'closed';
    slottable = isNode(parent) && findSlot(parent) ? parent : null;
    if (!isNode(parent) || isShadowIncludingInclusiveAncestor(rootOf(target), parent)) {
      append(parent, null, slotInClosedTree);
    } else if (against(event.list, parent).includes(parent)) {
      return;
    } else {
      target = parent;
      append(parent, target, slotInClosedTree);
    }
    parent = getTheParent(parent, event);
  }
}

function composedPath({ path, currentTarget }) {
  if (!path.length) return [];
  let currentIndex = path.length - 1;
  let hiddenLevel = 0;
  for (; ; currentIndex--) {
    if (path[currentIndex].rootOfClosedTree) hiddenLevel++;
    if (path[currentIndex].invocationTarget === currentTarget) break;
    if (path[currentIndex].slotInClosedTree) hiddenLevel--;
  }
  function visible(items, enters, leaves) {
    let level = hiddenLevel;
    let maxLevel = hiddenLevel;
    return items.flatMap((item) => {
      if (item[enters]) level++;
      const shown = level <= maxLevel;
      if (item[leaves]) maxLevel = Math.min(maxLevel, --level);
      return shown ? [item.invocationTarget] : [];
    });
  }
  return [
    ...visible(
      path.slice(0, currentIndex).reverse(),
      'rootOfClosedTree',
      'slotInClosedTree',
    ).reverse(),
    currentTarget,
    ...visible(path.slice(currentIndex + 1), 'slotInClosedTree', 'rootOfClosedTree'),
  ];
}

function unlisten(target, type, callback, { capture }) {
  const found = target.listeners.find(
    (one) => one.callback === callback && one.capture === capture,
  );
  if (!found) return;
  found.removed = true;
  target.listeners.splice(target.listeners.indexOf(found), 1);
}

let report;

function invoke(event, index, capture) {
  const item = event.path[index];
  event.target = event.path
    .slice(0, index + 1)
    .findLast((one) => one.shadowAdjustedTarget).shadowAdjustedTarget;
  event.list = item.list;
  event.touchTargets = item.touchTargets;
  if (event.stopped) return;
  event.currentTarget = item.invocationTarget;
  for (const listener of [...item.invocationTarget.listeners]) {
    if (listener.removed || listener.type !== event.type || listener.capture !== capture) continue;
    if (listener.once) unlisten(item.invocationTarget, event.type, listener.callback, listener);
    event.inPassiveListener = !!listener.passive;
    try {
      const result = listener.callback.call(item.invocationTarget, event);
      if (listener.isHandler && result === false) event.preventDefault();
    } catch (error) {
      if (!report) throw error;
      report(error);
    }
    event.inPassiveListener = false;
    if (event.stoppedImmediately) break;
  }
}

function dispatch(target, event) {
  buildPath(event, target);
  const last = event.path.findLast((item) => item.shadowAdjustedTarget);
  const clearTargets =
    last && [last.shadowAdjustedTarget, ...last.list, ...last.touchTargets].some(isInShadowTree);
  for (let index = event.path.length - 1; index >= 0; index--) {
    event.eventPhase = event.path[index].shadowAdjustedTarget ? 2 : 1;
    invoke(event, index, true);
  }
  for (let index = 0; index < event.path.length; index++) {
    if (!event.path[index].shadowAdjustedTarget && !event.bubbles) continue;
    event.eventPhase = event.path[index].shadowAdjustedTarget ? 2 : 3;
    invoke(event, index, false);
  }
  Object.assign(event, {
    eventPhase: 0,
    currentTarget: null,
    path: [],
    stopped: false,
    stoppedImmediately: false,
  });
  if (clearTargets) {
    Object.assign(event, {
      target: null,
      list: [],
      touchTargets: event.touchTargets.map(() => null),
    });
  }
  return !event.defaultPrevented;
}

function makeEvent({ kind, type, bubbles, composed, related, touches = [] }) {
  const event = {
    ...{
      kind,
      type,
      bubbles,
      composed,
      target: null,
      currentTarget: null,
      eventPhase: 0,
      path: [],
    },
    list: related ? [related] : [],
    touchTargets: touches,
    defaultPrevented: false,
    preventDefault: () => (event.defaultPrevented ||= !event.inPassiveListener),
    stopPropagation: () => (event.stopped = true),
    stopImmediatePropagation: () => (event.stopped = event.stoppedImmediately = true),
    set cancelBubble(value) {
      event.stopped ||= value;
    },
  };
  return event;
}

function read(event) {
  const { kind, target, currentTarget, eventPhase, list, touchTargets: all } = event;
  const isTouch = kind === 'touch';
  return {
    target,
    currentTarget,
    eventPhase,
    path: composedPath(event),
    relatedTarget: kind === 'mouse' || kind === 'focus' ? list[0] || null : undefined,
    // Of up to three touches, `touches` has the first two and `changedTouches` the last two.
    relatedTargets: isTouch && !event.hasList ? all.filter(Boolean) : list,
    touches: isTouch ? [all.slice(0, 2), all.slice(-2)] : undefined,
  };
}

export function referenceDom() {
  const [window, document, html, body] = ['window', 'document', 'html', 'body'].map(create);
  const remove = (node) => {
    node.parent?.children.splice(node.parent.children.indexOf(node), 1);
    node.parent = null;
  };
  const append = (parent, child) => {
    remove(child);
    parent.children.push(Object.assign(child, { parent }));
  };
  document.window = window;
  append(document, html);
  append(html, body);

  return {
    ...{
      window,
      document,
      html,
      body,
      create,
      append,
      remove,
      unlisten,
      dispatch,
      makeEvent,
      read,
    },
    setAttribute: (node, name, value) => (node.attributes[name] = value),
    attachShadow: (host, mode) => (host.shadow = { ...create('shadow-root'), host, mode }),
    flush() {},
    onError(count) {
      report = count;
      return () => (report = undefined);
    },
    click(node) {
      dispatch(node, makeEvent({ kind: 'mouse', type: 'click', bubbles: true, composed: true }));
      return true;
    },
    listen: (target, type, callback, options) =>
      target.listeners.push({ type, callback, ...options }),
    setHandler: (target, type, callback) =>
      callback && target.listeners.push({ type, callback, capture: false, isHandler: true }),
    setRelatedTargets: (event, list) => Object.assign(event, { list, hasList: true }),
  };
}
