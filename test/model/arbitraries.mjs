// Random scenarios, for `scenario.mjs`.
import fc from 'fast-check';
import { print } from './notation.mjs';

const pick = (list, number) => list[number % list.length];
const number = fc.noBias(fc.nat(10079));
const oneIn = (odds) => number.map((value) => value % odds === 0);

const nodeSeed = fc.record({
  parent: number,
  nearLast: oneIn(2),
  kind: fc.constantFrom(...'host host host host slot slot slot div div text'.split(' ')),
  closed: oneIn(2),
  detached: oneIn(7),
  named: oneIn(6),
  listeners: number,
});

/** Grows a forest one node at a time, leaning toward depth. */
function growTree(seeds, { shadows, closed, detached }) {
  const tops = [];
  const places = [{ siblings: tops }];
  const targets = [];
  seeds.forEach((seed, index) => {
    const place = pick(seed.nearLast ? places.slice(-2) : places, seed.parent);
    let kind = shadows || seed.kind === 'text' ? seed.kind : 'div';
    if (kind === 'slot' && !place.inShadow) kind = 'div';
    const node = {
      name: { host: 'h', div: 'n' }[kind] ? `${kind === 'host' ? 'h' : 'n'}${index}` : kind + index,
      detached: detached && place.siblings === tops && seed.detached,
      mode: closed && seed.closed ? 'closed' : 'open',
      children: [],
    };
    if (seed.named && shadows && kind !== 'text') node[kind === 'slot' ? 'slotName' : 'slot'] = 'x';
    place.siblings.push(node);
    targets.push({ name: node.name, kind, pattern: seed.listeners });
    if (kind !== 'text') places.push({ siblings: node.children, inShadow: place.inShadow });
    if (kind !== 'host') return;
    node.shadow = [];
    places.push({ siblings: node.shadow, inShadow: true });
    targets.push({ name: `${node.name}#`, kind: 'root', pattern: seed.listeners >> 3 });
    // Most hosts get a slot at once, or few paths would pass through one.
    if (seed.parent % 3) {
      const slot = { name: `slot${index}`, children: [] };
      node.shadow.push(slot);
      targets.push({ name: slot.name, kind: 'slot', pattern: seed.listeners >> 5 });
    }
  });
  return { tree: print(tops), targets };
}

const PATTERNS = ['', 'b', 'c', 'bc', 'cb', 'bc', 'hc', 'bhbc', 'cbcb', 'h', ''];
const SUFFIXES = { b: '', c: ':capture', h: ':handler' };
const ACTIONS =
  'stop stopNow cancelBubble prevent once detach detach move drop add addCapture nest'.split(' ');

function addActions(listeners, seeds, targets) {
  const movable = targets.filter(({ kind }) => kind !== 'root');
  for (const { who, what, whom } of listeners.length ? seeds : []) {
    const index = who % listeners.length;
    const victim = whom % listeners.length;
    const argument = {
      detach: pick(movable, whom).name,
      move: pick(movable, whom).name,
      drop: victim,
      nest: pick(targets, whom).name,
      add: pick(targets, whom).name,
      addCapture: pick(targets, whom).name,
      addPassive: pick(targets, whom).name,
    }[what];
    const involvesHandler = { once: index, drop: victim }[what];
    if (listeners[involvesHandler]?.includes(':handler')) continue;
    listeners[index] += argument === undefined ? `:${what}` : `:${what}=${argument}`;
  }
}

const OPTIONS = [
  '',
  '',
  '',
  ':passive',
  ':once',
  ':passive:prevent',
  ':prevent',
  ':throw',
  ':once:passive',
];
/** Mostly what changes a list while the engine may be going through it. */
const BUSY_ACTIONS =
  'add add addCapture addCapture addPassive drop stop stopNow detach move throw'.split(' ');

/** Gives listeners options, and many more actions, which aim near the target. */
function vary(scenario, { options, actions }) {
  const listeners = scenario.listeners.map((text, index) =>
    /:handler/.test(text) ? text : text + pick(OPTIONS, pick(options, index)),
  );
  const names = [...new Set(listeners.map((text) => text.split(':')[0]))];
  const inner = names.filter((name) => !['body', 'document', 'window'].includes(name));
  const root = `${scenario.on}#`;
  const near = [scenario.on, scenario.on, ...inner, ...(names.includes(root) ? [root] : [])];
  const targets = near.map((name) => ({ name, kind: /#/.test(name) ? 'root' : 'node' }));
  const isNode = ({ name, kind }) => kind === 'node' && inner.includes(name);
  if (targets.some(isNode) && inner.includes(scenario.on)) addActions(listeners, actions, targets);
  // The sets that dispatch twice keep clear of what jsdom gets wrong then, and these would not.
  return { ...scenario, listeners, again: undefined, countsErrors: true };
}

/** For a type that holds up scrolling, the polyfill's own listeners must be passive. */
function asWheel(scenario) {
  // Engines differ on whether these are passive, and a handler cannot say.
  const listeners = scenario.listeners.map((text) =>
    text.replace(/^(document|window):handler/, '$1'),
  );
  return { ...scenario, listeners, type: 'wheel' };
}

/** Scenarios whose listeners vary in `passive` and `once`, cancel and throw. */
export const variedScenarios = (settings) =>
  fc
    .tuple(
      scenarios(settings),
      fc.record({
        isWheel: oneIn(3),
        options: fc.noBias(fc.array(number, { minLength: 11, maxLength: 11 })),
        actions: fc.noBias(
          fc.array(
            fc.record({ who: number, what: fc.constantFrom(...BUSY_ACTIONS), whom: number }),
            { maxLength: 6 },
          ),
        ),
      }),
    )
    .map(([scenario, seed]) => {
      // PhantomJS, which gets flat trees, has no `onwheel`.
      const isWheel = seed.isWheel && settings.shadows && scenario.kind !== 'click';
      return vary(isWheel ? asWheel(scenario) : scenario, seed);
    });

/**
 * `shadows` and `closed` say which trees there may be, and `handlers` whether `on…` handlers
 * listen too. `events` is "standard", "lists", "touches", "clicks", or "again" for dispatching twice.
 */
export function scenarios({ shadows, closed, handlers, events }) {
  return fc
    .record({
      nodes: fc.noBias(fc.array(nodeSeed, { minLength: 2, maxLength: 12 })),
      outerPatterns: number,
      on: number,
      again: number,
      related: fc.noBias(fc.array(number, { minLength: 4, maxLength: 4 })),
      count: number,
      kind: fc.constantFrom('mouse', 'mouse', 'mouse', 'focus', 'plain'),
      local: oneIn(4),
      direct: oneIn(4),
      actions: fc.noBias(
        fc.array(fc.record({ who: number, what: fc.constantFrom(...ACTIONS), whom: number }), {
          maxLength: 3,
        }),
      ),
    })
    .map((seed) => {
      const { tree, targets } = growTree(seed.nodes, {
        shadows,
        closed,
        detached: events !== 'clicks',
      });
      const outer = ['body', 'document', 'window'].map((name, index) => ({
        name,
        pattern: seed.outerPatterns >> (2 * index),
      }));
      const kind = { touches: 'touch', clicks: 'click' }[events] ?? seed.kind;
      const listeners = [...targets, ...outer].flatMap((target) => {
        // The body's focus handler is the window's, and touch handlers need a touch screen.
        const hasHandlers =
          handlers &&
          kind !== 'touch' &&
          !['root', 'text'].includes(target.kind) &&
          target.name !== 'body';
        // jsdom keeps a handler where it first stood, and the outer targets outlive each scenario.
        const mayBeHandler = (index) => hasHandlers && (target.kind || !index);
        return [...pick(PATTERNS, target.pattern)].map(
          (letter, index) =>
            target.name + SUFFIXES[letter === 'h' && !mayBeHandler(index) ? 'b' : letter],
        );
      });
      addActions(listeners, seed.actions, targets);

      const any = (value) => (value % 23 ? pick(targets, value) : pick(outer, value)).name;
      const scenario = {
        tree,
        on: any(seed.on),
        kind,
        bubbles: !seed.direct,
        composed: !seed.local,
        listeners,
      };

      const related = seed.related.map(any);
      const hasRelatedTarget = kind === 'mouse' || kind === 'focus';
      const isStandard = events === 'standard' || events === 'again';
      if (isStandard && hasRelatedTarget && seed.count % 8) scenario.related = related[0];
      // jsdom forgets a related target, and remembers the slot of a node that has left it.
      const suitsJsdom = !scenario.related && !/detach|move/.test(listeners.join());
      if (events === 'again' || (seed.again % 4 < 1 && suitsJsdom)) {
        scenario.again = seed.again % 3 ? scenario.on : any(seed.again >> 1);
      }
      const elements = targets.filter((target) => !['root', 'text'].includes(target.kind));
      if (events === 'clicks')
        scenario.on = elements.length ? pick(elements, seed.on).name : 'body';
      if (events === 'touches') {
        scenario.touches = seed.related
          .slice(0, 1 + (seed.count % 3))
          .map((value) => pick(elements.length ? elements : outer.slice(0, 1), value).name);
      }
      if (events === 'lists' || (events === 'touches' && seed.count % 10 === 0)) {
        scenario.list = related
          .slice(0, seed.count % 5)
          .map((name, index) => (seed.related[index] % 11 ? name : null));
        // docs/limits.md: an engine keeps its own related target after a list was cleared.
        if (hasRelatedTarget && scenario.list[0] && seed.count % 2 && !scenario.again)
          scenario.related = scenario.list[0];
      }
      return scenario;
    });
}
