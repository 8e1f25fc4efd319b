// Scenes of hosts that delegate their focus. stage.mjs has the format.
const hear = 'focus blur';
const focus = (name) => (page) => page.wrap(page[name]).focus();
const logFocused = ({ log, focused }) => log('in', focused());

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
