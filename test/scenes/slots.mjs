// Scenes of slots that report their nodes, and signal changes. stage.mjs has the format.
const hear = 'slotchange';
const comment = ({ win }) => win.document.createComment('');

const report = (method, name, options) => (page) =>
  page.log(name, ...page.wrap(page[name])[method](options));
const FLAT = { flatten: true };

export const ASSIGNED = {
  'assignedElements() gives the elements': {
    tree: 'h{slot1 slot2=x}(a text b c@x)',
    steps: [report('assignedElements', 'slot1'), report('assignedElements', 'slot2')],
    log: ['slot1 a b', 'slot2 c'],
  },
  'it gives fallback content, and that of other slots, only when flattened': {
    tree: 'h{k{slot1(c)}(slot2(a) b) slot3=x(d)}',
    steps: [
      report('assignedElements', 'slot1'),
      report('assignedElements', 'slot1', FLAT),
      report('assignedElements', 'slot3'),
      report('assignedElements', 'slot3', FLAT),
    ],
    log: ['slot1 slot2 b', 'slot1 a b', 'slot3', 'slot3 d'],
  },
  'it is current at once, through other slots': {
    tree: 'h{k{slot1}(slot2)} a',
    steps: [
      (page) => (
        page.wrap(page.h).appendChild(page.a),
        report('assignedElements', 'slot1', FLAT)(page)
      ),
    ],
    log: ['slot1 a'],
  },
};

export const SLOTS = {
  ...ASSIGNED,
  'assignedNodes() leaves out comments and fallback content': {
    tree: 'h{slot1 slot2=x(a)}(text)',
    steps: [
      (page) => page.wrap(page.h).appendChild(comment(page)),
      report('assignedNodes', 'slot1'),
      report('assignedNodes', 'slot2'),
    ],
    log: ['slot1 text', 'slot2'],
  },
  'a comment signals nothing': {
    tree: 'h{slot1} k{slot2}(a)',
    hear,
    steps: [
      (page) => [page.h, page.k].forEach((host) => page.wrap(host).appendChild(comment(page))),
      ({ wrap, h, k }) => [h, k].forEach((host) => wrap(host).removeChild(wrap(host).lastChild)),
    ],
    log: [],
  },
  'a slot that is renamed gains a node, and loses it': {
    tree: 'h{slot=y}(a@x)',
    hear,
    steps: [
      // Without slots, an engine has no such property.
      ({ win, wrap, slot }) =>
        win.HTMLSlotElement ? (slot.name = 'x') : wrap(slot).setAttribute('name', 'x'),
      report('assignedElements', 'slot'),
      ({ wrap, slot }) => wrap(slot).setAttribute('name', 'z'),
    ],
    log: ['slotchange slot', 'slot a', 'slotchange slot'],
  },
  'two new children are signalled once, and not during the call': {
    tree: 'h{slot}',
    hear,
    steps: [
      ({ wrap, h, slot, create, log }) => {
        [1, 2].forEach(() => (wrap(h).appendChild(create()), wrap(slot).assignedNodes()));
        log('appended');
      },
    ],
    log: ['appended', 'slotchange slot'],
  },
  'children that change places are signalled': {
    tree: 'h{slot}(a b)',
    hear,
    steps: [({ wrap, h, a, b }) => wrap(h).insertBefore(b, a)],
    log: ['slotchange slot'],
  },
  'so is a child that comes and goes': {
    tree: 'h{slot}',
    hear,
    steps: [({ wrap, h, create }) => wrap(h).removeChild(wrap(h).appendChild(create()))],
    log: ['slotchange slot'],
  },
  'a slot that is removed is signalled if it had nodes': {
    tree: 'h{p(slot1) slot2=x}(a)',
    hear,
    steps: [({ 'h#': root, p, slot2 }) => (root.removeChild(p), root.removeChild(slot2))],
    log: ['slotchange slot1'],
  },
  'a slot that is inserted is signalled if it gets nodes, and not for its fallback': {
    tree: 'h{p}(a) ~slot1 ~slot2=x(b)',
    hear,
    steps: [({ 'h#': root, slot1, slot2 }) => (root.appendChild(slot1), root.appendChild(slot2))],
    log: ['slotchange slot1'],
  },
  'fallback content is signalled only while it shows': {
    tree: 'h{slot1 slot2=x}(a)',
    hear,
    steps: [
      ({ wrap, slot1, slot2, create }) =>
        [slot1, slot2].forEach((slot) => wrap(slot).appendChild(create())),
    ],
    log: ['slotchange slot2'],
  },
};
