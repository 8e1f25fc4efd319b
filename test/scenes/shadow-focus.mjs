// Scenes of hosts that delegate their focus. stage.mjs has the format.
const hear = 'focus blur';
const focus = (name) => (page) => page.wrap(page[name]).focus();
const blur = (name) => (page) => page.wrap(page[name]).blur();
const logFocused = ({ log, focused }) => log('in', focused());

/** Sends the focus back to the button, from a capture listener. */
const trap = (name, type) => (page) => {
  function sendBack(event) {
    if (event.target === page.button) return;
    event.stopPropagation();
    page.log('trapped');
    focus('button')(page);
  }
  page.listen(page[name], type, sendBack, true);
};

function logMoves({ listen, log, win }) {
  const note = ({ type, target, relatedTarget }) => target !== win && log(type, relatedTarget);
  ['blur', 'focus'].forEach((type) => listen(win, type, note, true));
}

const afterRemoval = (tree, removed) => ({
  tree: `${tree} input2`,
  steps: [
    focus('input1'),
    (page) => page.wrap(page.wrap(page[removed]).parentNode).removeChild(page[removed]),
    logFocused,
    logMoves,
    focus('input2'),
  ],
  log: ['in body', 'focus null'],
});

const byScript = {
  'focus() goes to the first element inside that can take it': {
    tree: 'h{p label input1 input2 input3 input4}',
    attributes: { label: 'for=f', input1: 'disabled', input2: 'type=hidden', input4: 'id=f' },
    steps: [focus('h'), logFocused],
    log: ['in input3'],
  },
  'or to one with autofocus': {
    tree: 'h{input1 input2}',
    steps: [({ input2 }) => input2.setAttribute('autofocus', ''), focus('h'), logFocused],
    log: ['in input2'],
  },
  'it enters only those hosts that delegate too, and no slot': {
    tree: 'h{slot m{input1} k{input2}}(input3)',
    delegating: 'h k',
    steps: [focus('h'), logFocused],
    log: ['in input2'],
  },
  'it goes to a field of its own tree before one that is slotted': {
    tree: 'h{slot input1}(input2) k{slot}(input3)',
    delegating: 'h k',
    steps: [focus('k'), logFocused, focus('h'), logFocused],
    log: ['in body', 'in input1'],
  },
  'it goes by tree order, whatever the tabindex': {
    tree: 'h{p input} k{input1 input2}',
    delegating: 'h k',
    attributes: { p: 'tabindex=-1', input1: 'tabindex=2', input2: 'tabindex=1' },
    steps: [focus('h'), logFocused, focus('k'), logFocused],
    log: ['in p', 'in input1'],
  },
  'it passes what is not rendered, or is disabled in spite of a tabindex': {
    tree: 'h{input1 p(input2) input3 input4 m{}(input5) slot(input6) input7}(a)',
    attributes: {
      input1: 'hidden',
      p: 'hidden',
      input3: 'style=visibility:hidden',
      input4: 'disabled tabindex=0',
    },
    steps: [({ p }) => (p.style.display = 'none'), focus('h'), logFocused],
    log: ['in input7'],
  },
  'it enters closed trees, and blur() leaves them': {
    tree: 'h[k[input]]',
    delegating: 'h k',
    steps: [focus('h'), logFocused, blur('h'), logFocused],
    log: ['in h', 'in body'],
  },
  'blur() on the host takes the focus from inside, but not from its own child': {
    tree: 'h{p button slot}(input)',
    steps: [
      ...[focus('h'), logFocused, blur('h'), logFocused],
      ...[focus('input'), blur('h'), logFocused],
    ],
    log: ['in button', 'in body', 'in input'],
  },
  "it calls no field's own focus method": {
    tree: 'h{input}',
    steps: [({ input, log }) => void (input.focus = () => log('called')), focus('h'), logFocused],
    log: ['in input'],
  },
  'a trap that sends the focus back sees one attempt': {
    tree: 'button h{input1 input2 input3}',
    steps: [focus('button'), trap('body', 'focusin'), focus('h'), logFocused],
    log: ['trapped', 'in button'],
  },
  'so does one inside a shadow tree, which stops the event': {
    tree: 'k{p(button h{input1 input2 input3})}',
    steps: [focus('button'), trap('p', 'focus'), focus('h'), logFocused],
    log: ['trapped', 'in button'],
  },
  'a field that has just been appended takes the focus': {
    tree: 'k{slot=s} h{p} ~input1 ~input2',
    attributes: { input1: 'slot=s' },
    steps: [
      (page) => (page.wrap(page.k).appendChild(page.input1), focus('input1')(page)),
      logFocused,
      (page) => (
        page['h#'].appendChild(page.create('slot')).appendChild(page.input2),
        focus('h')(page)
      ),
      logFocused,
    ],
    log: ['in input1', 'in input2'],
  },
  'focus() on a field that is rendered fires no slotchange ahead of time': {
    tree: 'k{slot}(input)',
    hear: 'slotchange',
    steps: [
      ({ wrap, k, input, create, log }) => {
        wrap(k).appendChild(create());
        wrap(input).focus();
        log('focused');
      },
    ],
    log: ['focused', 'slotchange slot'],
  },
  'after the focused element is removed, the next move comes from nowhere': afterRemoval(
    'input1',
    'input1',
  ),
  'so it does after its host is': afterRemoval('h{input1}', 'h'),
  'or an ancestor of that': afterRemoval('p(h{input1})', 'p'),
  'it stays where it is inside': {
    tree: 'h{input1 input2}',
    steps: [focus('input2'), focus('h'), logFocused],
    log: ['in input2'],
  },
  'it does not move if nothing inside can take it': {
    tree: 'input h{p}',
    attributes: { h: 'tabindex=0' },
    steps: [focus('input'), focus('h'), logFocused],
    log: ['in input'],
  },
  'a root says whether it delegates': {
    tree: 'h{input1} k{input2}',
    steps: [
      (page) => page.log(page['h#'].delegatesFocus, page['k#'].delegatesFocus),
      focus('k'),
      logFocused,
    ],
    log: ['true false', 'in body'],
  },
};

const byMouse = {
  'a click on its text focuses the field inside': {
    tree: 'input1 h{p input2}',
    hear: `${hear} click`,
    steps: [focus('input1'), 'click p', logFocused],
    log: ['focus input1', 'blur input1', 'focus input2', 'click p', 'in input2'],
  },
  'so does one on slotted content, though the host has a tabindex': {
    tree: 'h{slot input}(a)',
    attributes: { h: 'tabindex=0' },
    hear,
    steps: ['click a', logFocused],
    log: ['focus input', 'in input'],
  },
  'a click leaves the focus that is inside': {
    tree: 'h{p input1 input2}',
    hear,
    steps: [focus('input2'), 'click p', logFocused],
    log: ['focus input2', 'in input2'],
  },
  'a click on a field focuses that one': {
    tree: 'h{input1 input2}',
    hear,
    steps: ['click input2', logFocused],
    log: ['focus input2', 'in input2'],
  },
  'a mousedown that is cancelled moves nothing': {
    tree: 'h{p input}',
    hear,
    steps: [
      ({ listen, win }) => listen(win, 'mousedown', (event) => event.preventDefault()),
      'click p',
      logFocused,
    ],
    log: ['in body'],
  },
  'one that is stopped at once still does': {
    tree: 'h{p input}',
    hear,
    steps: [
      ({ listen, p }) => listen(p, 'mousedown', (event) => event.stopImmediatePropagation()),
      'click p',
      logFocused,
    ],
    log: ['focus input', 'in input'],
  },
  'a pointerup listener that selects another field has the last word': {
    tree: 'input1 h{p input2}',
    steps: [
      ({ listen, p, input1 }) => listen(p, 'pointerup', () => input1.select()),
      'click p',
      logFocused,
    ],
    log: ['in input1'],
  },
  'so has one that blurs the field': {
    tree: 'h{p input}',
    steps: [
      (page) => page.listen(page.p, 'pointerup', () => blur('input')(page)),
      'click p',
      logFocused,
    ],
    log: ['in body'],
  },
  "a listener's own focus() in the next task has the last word": {
    tree: 'input1 h{p input2}',
    hear,
    steps: [
      (page) => page.listen(page.p, 'mousedown', () => setTimeout(focus('input1'), 0, page)),
      'click p',
      logFocused,
    ],
    log: ['focus input2', 'blur input2', 'focus input1', 'in input1'],
  },
};

const withDefaults = (scenes, defaults) =>
  Object.keys(scenes).reduce(
    (all, title) => ({ ...all, [title]: { ...defaults, ...scenes[title] } }),
    {},
  );

export const SHADOW_FOCUS = {
  ...withDefaults(byScript, { delegating: 'h' }),
  ...withDefaults(byMouse, { delegating: 'h', needsMouse: true }),
};
