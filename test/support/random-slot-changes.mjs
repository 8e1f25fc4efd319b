// Random changes to hosts and slots, one in each task, and what the slots then signal and report.
//
// They keep clear of the faults in ShadyDOM's own tree that docs/limits.md lists: fallback content
// is never removed or nested. Nor is it a comment, for which the Standard signals and Chromium does not.
// The order in which two slots are signalled is not compared.
import fc from 'fast-check';

const { array, constantFrom, nat, record, sample } = fc;

export function randomSlotChanges(seed, numRuns) {
  const change = record({
    does: constantFrom(
      ...'child child child slot slot fallback move remove unslot ask rename'.split(' '),
    ),
    kind: constantFrom('element', 'element', 'text', 'comment'),
    name: constantFrom('', '', 'x'),
    at: nat(99),
    to: nat(99),
  });
  const scenario = array(change, { minLength: 12, maxLength: 12 });
  return JSON.parse(JSON.stringify(sample(scenario, { seed, numRuns, unbiased: true })));
}

/** Returns a log. It is sent to the browser as text, so it can use only its arguments. */
export async function runSlotChanges({ document: doc }, changes) {
  const log = [];
  const [children, slots, heard] = [[], [], []];
  let count = 0;
  const pick = (list, index) => list[index % list.length];
  const named = (node, kind) => Object.assign(node, { label: `${kind}${count++}` });
  const labels = (nodes) => nodes.map(({ label }) => label).join();
  const create = (kind) =>
    named(
      kind === 'element' ? doc.createElement('b') : kind === 'text' ? new Text('t') : new Comment(),
      kind,
    );
  const hear = ({ currentTarget, target }) =>
    heard.push(`slotchange of ${target.label} at ${currentTarget.label}`);

  // The inner host is in the outer one's tree, so a slot among its children passes its nodes on.
  const outer = doc.body.appendChild(doc.createElement('div'));
  const outerRoot = named(outer.attachShadow({ mode: 'open' }), 'root');
  const inner = outerRoot.appendChild(doc.createElement('div'));
  const innerRoot = named(inner.attachShadow({ mode: 'closed' }), 'root');
  const places = [outerRoot, inner, innerRoot, innerRoot.appendChild(doc.createElement('p'))];
  for (const root of [outerRoot, innerRoot]) root.addEventListener('slotchange', hear);

  function insert(node, parent, index) {
    const before = pick([...parent.childNodes, null], index);
    parent.insertBefore(node, before === node ? null : before);
  }

  const CHANGES = {
    child({ kind, name, at, to }) {
      const child = create(kind);
      if (kind === 'element') child.slot = name;
      children.push(child);
      insert(child, pick([outer, inner], at), to);
    },
    slot({ name, at, to }) {
      const slot = named(doc.createElement('slot'), 'slot');
      slot.name = name;
      slot.addEventListener('slotchange', hear);
      slots.push(slot);
      insert(slot, pick(places, at), to);
    },
    fallback: ({ kind, at }) =>
      pick(slots, at)?.appendChild(create(kind.replace('comment', 'text'))),
    move: ({ at, to }) =>
      children.length && insert(pick(children, at), pick([outer, inner], to), at),
    remove: ({ at }) => pick(children, at)?.remove(),
    unslot: ({ at }) => pick(slots, at)?.remove(),
    ask: ({ at, name }) => pick(children, at)?.setAttribute?.('slot', name),
    rename: ({ at, name }) => slots.length && (pick(slots, at).name = name),
  };

  for (const [index, change] of changes.entries()) {
    CHANGES[change.does](change);
    // The signals' microtask was queued by the change, and so comes first.
    await null;
    log.push(`step ${index}`, ...heard.splice(0).sort());
    for (const slot of slots) {
      const reports = [slot.assignedNodes(), slot.assignedElements({ flatten: true })];
      log.push(`${slot.label} has ${reports.map(labels).join(' / ')}`);
    }
  }
  outer.remove();
  return log;
}
