// Runs a scenario in a DOM, and writes down what each listener saw.
//
//   tree       in the notation of `notation.mjs`
//   on         the target's name
//   kind       plain, mouse (the default), focus, touch, wheel, drag, or click for the engine's `click()`
//   related, list, touches   names
//   listeners  each "name", "name:capture" or "name:handler", then any of ":once", ":passive",
//              ":stop", ":stopNow", ":cancelBubble", ":prevent", ":throw", ":detach=node",
//              ":move=node", ":drop=index of a listener", ":add=name", ":addCapture=name",
//              ":addPassive=name" and ":nest=name"
//   countsErrors   whether the trace ends with the number of errors that were reported
//   again      a second target, for the same event
import { build } from './notation.mjs';

const TYPES = {
  plain: 'change',
  mouse: 'mouseover',
  focus: 'focus',
  touch: 'touchend',
  click: 'click',
  wheel: 'wheel',
  drag: 'dragenter',
};

/** Each line of the trace is an object of strings, which `formatLine` makes one string. There is
 * no trace if the DOM cannot run the scenario.
 */
export function runScenario(dom, scenario) {
  const { kind = 'mouse', type = TYPES[kind], bubbles = true, composed = true } = scenario;
  const { named, nameOf, remove } = build(dom, scenario.tree);
  const lookUp = (name) => (name === null ? null : named[name]);
  const names = (list) => list.map(nameOf).join(',');
  const trace = [];
  const removers = [];

  function record(listener, event, receiver) {
    const seen = dom.read(event);
    trace.push({
      listener,
      this: nameOf(receiver),
      current: nameOf(seen.currentTarget),
      phase: String(seen.eventPhase),
      target: nameOf(seen.target),
      related: nameOf(seen.relatedTarget || null),
      // jsdom has no lists, but rule 2 says what its one related target makes.
      list: names(
        dom.hasNoLists ? [seen.relatedTarget].filter(Boolean) : seen.relatedTargets || [],
      ),
      touches: (seen.touches || []).map(names).join('/'),
      path: names(seen.path),
      prevented: String(event.defaultPrevented),
    });
  }

  const actions = {
    stop: (event) => event.stopPropagation(),
    stopNow: (event) => event.stopImmediatePropagation(),
    cancelBubble: (event) =>
      dom.lacksCancelBubble ? event.stopPropagation() : (event.cancelBubble = true),
    prevent: (event) => event.preventDefault(),
    detach: (_, name) => dom.remove(named[name]),
    move(_, name) {
      dom.append(dom.body, named[name]);
      removers.push(() => dom.remove(named[name]));
    },
    nest(event, name) {
      dom.dispatch(named[name], dom.makeEvent({ kind: 'plain', type: 'nested', bubbles: true }));
      record('after nesting', event, null);
    },
    drop: (_, index) => removers[index](),
    add: (_, name) => listen(name),
    addCapture: (_, name) => listen(`${name}:capture`),
    addPassive: (_, name) => listen(`${name}:passive:prevent`),
    throw() {
      throw new Error('from a listener');
    },
  };

  function listen(text) {
    const [name, ...words] = text.split(':');
    const says = (word) => words.indexOf(word) >= 0;
    const options = { capture: says('capture'), once: says('once') };
    if (says('passive') || type === 'wheel') options.passive = says('passive');
    function listener(event) {
      record(text, event, this);
      words.forEach((word) => {
        const [action, argument] = word.split('=');
        if (actions[action]) actions[action](event, argument);
      });
    }
    if (says('handler')) {
      dom.setHandler(named[name], type, listener);
      removers.push(() => dom.setHandler(named[name], type, null));
    } else {
      dom.listen(named[name], type, listener, options);
      removers.push(() => dom.unlisten(named[name], type, listener, options));
    }
  }

  let errors = 0;
  const stopCounting = scenario.countsErrors && dom.onError(() => errors++);
  const end = () =>
    scenario.countsErrors ? trace.concat({ listener: `${errors} errors` }) : trace;
  try {
    scenario.listeners.forEach(listen);
    if (kind === 'click') return dom.click(named[scenario.on]) ? end() : undefined;
    const related = scenario.related && named[scenario.related];
    const touches = scenario.touches && scenario.touches.map(lookUp);
    const event = dom.makeEvent({ kind, type, bubbles, composed, related, touches });
    if (scenario.list) dom.setRelatedTargets(event, scenario.list.map(lookUp));
    [scenario.on, scenario.again].filter(Boolean).forEach((name) => {
      record(`returned ${dom.dispatch(named[name], event)}`, event, null);
    });
  } finally {
    removers.forEach((remover) => remover());
    if (stopCounting) stopCounting();
    remove();
  }
  return end();
}

export const formatLine = (line) =>
  Object.keys(line)
    .map((key) => (key === 'listener' ? line[key] : `${key}=${line[key]}`))
    .join(' ');

/** The short form in which expected traces are stored. */
export const packLine = (line) =>
  Object.keys(line)
    .map((key) => line[key])
    .join('|');

const FIELDS = [
  'listener',
  'this',
  'current',
  'phase',
  'target',
  'related',
  'list',
  'touches',
  'path',
  'prevented',
];

/** The reverse of `packLine`. */
export function parseLine(text) {
  const line = {};
  text.split('|').forEach((value, index) => (line[FIELDS[index]] = value));
  return line;
}
