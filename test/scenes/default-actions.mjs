// Scenes of forms and labels around shadow trees. stage.mjs has the format.
const RESET = 'type=reset';
const CHECKBOX = 'type=checkbox';
const hear = 'click submit reset invalid';

/** Logs a submitter that is not the one of this name. Old engines name none. */
const expectSubmitter = (name) => (page) =>
  page.listen(page.form, 'submit', ({ submitter }) => {
    if (page.win.SubmitEvent && submitter !== (page[name] || null)) page.log('by', submitter);
  });

const dispatchClick = (name, init) => (page) => {
  const event = new page.win.MouseEvent('click', init);
  page.log('returns', page.dispatch(page[name], event), event.defaultPrevented);
};
const FULL = { bubbles: true, cancelable: true, composed: true };

const buttons = {
  'a button in a root does not submit the form around its host': {
    tree: 'form(h{input button})',
    hear,
    steps: ['click button'],
    log: ['click button'],
  },
  'nor one in a closed root, or an image button': {
    tree: 'form(h[button] k{input})',
    attributes: { input: 'type=image alt=Send' },
    hear: 'submit',
    steps: ['click button', 'click input'],
    log: [],
  },
  'a slotted button does not submit the form around its slot': {
    tree: 'h{form(slot)}(button)',
    hear,
    steps: ['click button'],
    log: ['click button'],
  },
  'it submits the form of its own tree': {
    tree: 'form(h{form2(slot)}(button))',
    hear,
    steps: ['click button', ({ log, form }) => log(form.querySelectorAll('button').length)],
    log: ['click button', 'submit form', '1'],
  },
  'a form attribute finds the form of its own tree': {
    tree: 'h{form1} k{form2 button}',
    attributes: { form1: 'id=f', form2: 'id=f', button: 'form=f' },
    hear,
    steps: ['click button'],
    log: ['click button', 'submit form2'],
  },
  'a button in a root does not reset the form around its host': {
    tree: 'form(input h{button})',
    attributes: { button: RESET },
    hear,
    steps: [
      ({ input }) => (input.value = 'a'),
      'click button',
      ({ log, input }) => log(input.value),
    ],
    log: ['click button', 'a'],
  },
  'a reset leaves the fields of other trees': {
    tree: 'form(input1 h{input2} button)',
    attributes: { button: RESET },
    hear,
    steps: [
      ({ input1, input2 }) => (input1.value = input2.value = 'a'),
      'click button',
      ({ log, input1, input2 }) => log(!input1.value, input2.value, input2.hasAttribute('form')),
      ({ log, form, input2 }) => (form.reset(), log(input2.value)),
    ],
    log: ['click button', 'reset form', 'true a false', 'reset form', 'a'],
  },
  'an invalid field of another tree does not hold up a submit': {
    tree: 'form(h{input} button)',
    attributes: { input: 'required' },
    hear,
    steps: ['click button'],
    log: ['click button', 'submit form'],
  },
  'one of its own tree does': {
    tree: 'form(input1 h{input2} button)',
    attributes: { input1: 'required', input2: 'required' },
    // QtWebKit validates no form.
    needsMouse: true,
    hear,
    steps: ['click button'],
    log: ['click button', 'invalid input1'],
  },
  'a button that a listener makes plain submits nothing': {
    tree: 'form(h{form2(slot)}(button))',
    hear,
    steps: [
      ({ listen, button }) => listen(button, 'click', () => button.setAttribute('type', 'button')),
      'click button',
    ],
    log: ['click button'],
  },
  'a click that is stopped before it is dispatched submits no other form': {
    tree: 'form(h{button})',
    hear: 'submit',
    steps: [
      ({ win, dispatch, button }) => {
        const event = new win.MouseEvent('click', FULL);
        event.stopPropagation();
        dispatch(button, event);
      },
    ],
    log: [],
  },
  'a click that is not cancelable submits only its own form': {
    tree: 'form(h{form2(slot)}(button))',
    hear,
    steps: [dispatchClick('button', { bubbles: true, composed: true })],
    log: ['click button', 'submit form', 'returns true false'],
  },
};

const TWO_LABELS = {
  tree: 'h{label1 input1} k{label2 input2}',
  attributes: { label1: 'for=f', label2: 'for=f', input1: 'id=f', input2: 'id=f' },
};
const TWO_BOXES = {
  ...TWO_LABELS,
  attributes: { ...TWO_LABELS.attributes, input1: `id=f ${CHECKBOX}`, input2: `id=f ${CHECKBOX}` },
};
const logBoxes = ({ log, input1, input2 }) => log(input1.checked, input2.checked);
const onLabel = (listener) => (page) => page.listen(page.label2, 'click', listener);

const labels = {
  'a label clicks and focuses the field of its own tree': {
    ...TWO_LABELS,
    hear: 'click focus',
    steps: ['click label2'],
    log: ['click label2', 'focus input2', 'click input2'],
  },
  'a label finds nothing outside its tree': {
    tree: 'input h{label}',
    attributes: { input: 'id=f', label: 'for=f' },
    hear: 'click focus',
    steps: ['click label'],
    log: ['click label'],
  },
  'a label finds its control behind an element of another tree that is none': {
    tree: 'p h{label input}',
    attributes: { p: 'id=f', label: 'for=f', input: 'id=f' },
    hear,
    steps: ['click label'],
    log: ['click label', 'click input'],
  },
  'a wrapping label passes over the controls of other trees': {
    tree: 'label1(h{input1}) label2(k{input2} input3) m{label3(slot)}(input4)',
    attributes: { input3: CHECKBOX },
    hear,
    steps: ['click label1', 'click label2', 'click label3'],
    log: ['click label1', 'click label2', 'click input3', 'click label3'],
  },
  'a label without a control does not pass the click to the label around its host': {
    tree: 'input1 input2 label1(h{label2})',
    attributes: { input1: 'id=f', input2: 'id=g', label1: 'for=g', label2: 'for=f' },
    hear,
    steps: ['click label2'],
    log: ['click label2'],
  },
  'the click stays uncancelled': {
    ...TWO_BOXES,
    steps: [
      (page) =>
        page.listen(page.win, 'click', (event) => {
          page.log(event.defaultPrevented);
          page.first = page.first || event;
        }),
      'click label2',
      ({ log, first }) => log(first.defaultPrevented, first.returnValue),
      logBoxes,
    ],
    log: ['false', 'false', 'false true', 'false true'],
  },
  'dispatchEvent returns true, once the control has been clicked': {
    ...TWO_BOXES,
    hear,
    steps: [dispatchClick('label2', FULL), logBoxes],
    log: ['click label2', 'click input2', 'returns true false', 'false true'],
  },
  'a click that is cancelled at the window does nothing': {
    ...TWO_BOXES,
    steps: [
      ({ listen, win }) => listen(win, 'click', (event) => event.preventDefault()),
      'click label2',
      dispatchClick('label2', FULL),
      logBoxes,
    ],
    log: ['returns false true', 'false false'],
  },
  'nor one that an attribute cancels': {
    ...TWO_BOXES,
    steps: [
      ({ label2 }) => label2.setAttribute('onclick', 'return false'),
      'click label2',
      logBoxes,
    ],
    log: ['false false'],
  },
  'nor one that is stopped at once, and then cancelled': {
    ...TWO_BOXES,
    steps: [
      onLabel((event) => (event.stopImmediatePropagation(), event.preventDefault())),
      'click label2',
      logBoxes,
    ],
    log: ['false false'],
  },
  'a click that is stopped still acts': {
    ...TWO_LABELS,
    hear: 'click focus',
    steps: [onLabel((event) => event.stopPropagation()), 'click label2'],
    log: ['click label2', 'focus input2', 'click input2'],
  },
  'so does one that is stopped at the root': {
    ...TWO_LABELS,
    hear: 'click focus',
    steps: [
      (page) => page.listen(page['k#'], 'click', (event) => event.stopPropagation()),
      'click label2',
    ],
    log: ['click label2', 'focus input2', 'click input2'],
  },
  'and one that is stopped at once': {
    ...TWO_BOXES,
    hear,
    steps: [onLabel((event) => event.stopImmediatePropagation()), 'click label2', logBoxes],
    log: ['click label2', 'click input2', 'false true'],
  },
};

const enter = {
  'Enter in a root does not submit the form around its host': {
    tree: 'form(h{input button1} button2)',
    hear: `${hear} change`,
    steps: ['type input', 'Enter input'],
    log: ['change input'],
  },
  'nor a form without a button': {
    tree: 'form(h{input})',
    hear,
    steps: ['Enter input'],
    log: [],
  },
  'nor does Enter in a checkbox': {
    tree: 'form(h{input} button)',
    attributes: { input: CHECKBOX },
    hear,
    steps: ['Enter input'],
    log: [],
  },
  'Enter clicks the default button of its own tree': {
    tree: 'form(input h{button1} button2)',
    hear,
    steps: [expectSubmitter('button2'), 'Enter input'],
    log: ['click button2', 'submit form'],
  },
  'even behind a disabled one of another': {
    tree: 'form(input h{button1} button2)',
    attributes: { button1: 'disabled' },
    hear,
    steps: ['Enter input'],
    log: ['click button2', 'submit form'],
  },
  "Enter in a form's only field submits it, whatever other trees hold": {
    tree: 'form(input1 h{input2})',
    attributes: { input2: 'required' },
    hear,
    steps: [expectSubmitter(), 'Enter input1'],
    log: ['submit form'],
  },
  'Enter in a slotted field submits the form of its own tree': {
    tree: 'form(h{form2(slot)}(input button))',
    hear,
    steps: [expectSubmitter('button'), 'Enter input'],
    log: ['click button', 'submit form'],
  },
  'an Enter that is cancelled submits nothing': {
    tree: 'form(input1 h{input2})',
    hear,
    steps: [
      ({ listen, win }) => listen(win, 'keypress', (event) => event.preventDefault()),
      'Enter input1',
    ],
    log: [],
  },
  'a component may submit the form itself, as its field changes on Enter': {
    tree: 'form(h{input} button)',
    hear,
    steps: [
      ({ listen, input, button }) => listen(input, 'change', () => button.click()),
      'type input',
      'Enter input',
    ],
    log: ['click button', 'submit form'],
  },
};

export const DEFAULT_ACTIONS = { ...buttons, ...labels, ...enter };
