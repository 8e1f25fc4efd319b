// Scenes of controls that fire `input`. stage.mjs has the format.
const CHECKBOX = 'type=checkbox';

/** Logs what each of these nodes hears. */
const hearAt = (names) => (page) =>
  names
    .split(' ')
    .forEach((name) =>
      ['input', 'change'].forEach((type) =>
        page.listen(page[name], type, (event) =>
          page.log(type, name, event.target, event.composedPath()[0], event.composed),
        ),
      ),
    );

const AT_FIELD_AND_HOST = [
  'input input input input true',
  'input h h input true',
  'change input input input false',
];

const control = (attributes, ...steps) => ({
  tree: 'h{input}',
  attributes: { input: attributes },
  steps: [hearAt('input h'), ...steps],
  log: AT_FIELD_AND_HOST,
});

/** The notation has no select. */
function makeSelect(page) {
  page.select = page['h#'].appendChild(page.create('select'));
  page.select.innerHTML = '<option>a</option><option>b</option>';
  page.select.selectedIndex = 0;
  ['select', 'h'].forEach((name) =>
    ['input', 'change'].forEach((type) =>
      page.listen(page[name], type, ({ composed }) => page.log(type, name, composed)),
    ),
  );
}

export const INPUT_EVENT = {
  'a checkbox fires input at itself and its host, and then change': control(
    CHECKBOX,
    'click input',
  ),
  'so does a radio button': control('type=radio', 'click input'),
  'a range': control('type=range', 'ArrowDown input'),
  'a number that is stepped': control('type=number', 'ArrowDown input'),
  'a date': control('type=date value=2020-02-02', 'ArrowDown input'),
  'a file input': control('type=file', 'choose input'),
  'a text field, once as ever': control('type=text', 'type input', 'Enter input'),
  'a select': {
    tree: 'h{p}',
    steps: [makeSelect, 'ArrowDown select'],
    log: ['input select true', 'input h true', 'change select false'],
  },
  'a checkbox outside any root fires it each time': {
    tree: 'input',
    attributes: { input: CHECKBOX },
    hear: 'input change',
    steps: ['click input', 'click input'],
    log: ['input input', 'change input', 'input input', 'change input'],
  },
  'it leaves nested trees, and a closed one hides the control': {
    tree: 'h{k[m{slot}(input)]}',
    attributes: { input: CHECKBOX },
    steps: [hearAt('m k body'), 'click input'],
    log: [
      'input m input input true',
      'input k k k true',
      'input body h k true',
      'change m input input false',
    ],
  },
  'a stop at the root keeps it inside': {
    tree: 'h{input}',
    attributes: { input: CHECKBOX },
    steps: [
      hearAt('h'),
      (page) =>
        page.listen(page['h#'], 'input', (event) => (page.log('stop'), event.stopPropagation())),
      'click input',
    ],
    log: ['stop'],
  },
  'a capture listener outside hears it once': {
    tree: 'h{input}',
    attributes: { input: CHECKBOX },
    steps: [
      ({ listen, log, h, win }) =>
        [win, h].forEach((node) => listen(node, 'input', ({ target }) => log(target), true)),
      'click input',
    ],
    log: ['h', 'h'],
  },
  "a script's change fires no input, and its input is composed only if it says so": {
    tree: 'h{input}',
    attributes: { input: CHECKBOX },
    steps: [
      hearAt('input h'),
      ({ win, dispatch, input }) =>
        ['change', 'input'].forEach((type) =>
          dispatch(input, new win.Event(type, { bubbles: true })),
        ),
    ],
    log: ['change input input input false', 'input input input input false'],
  },
};
