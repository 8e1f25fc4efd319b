// Every combination of engine and DOM that the specs in `specs/` run on.
//
//   engine    a key of `engines/sources.js`, or the `dom` to run in Node
//   shady     settings for ShadyDOM, if it is to be loaded; with `shadyLast`, after us
//   ponyfill  whether to install nothing, and test the ponyfill and the engine's own faults
//   openOnly  whether to run just the random events, in open trees
//   flat      whether the engine is left without shadow trees
//   touches   whether it can construct a Touch
//   defects   what `diagnose` must find, for an engine whose version is pinned

const FORCED = { force: true };
const OLD = ['capture-order', 'target-after-dispatch', 'window-capture-order'];
const OLD_CHROMIUM = [
  ...OLD,
  'touch-target',
  'closed-path',
  'wheel-related-target',
  'window-target',
];
const OLD_WEBKIT = [...OLD, 'composed-path', 'stop-flags', 'composed', 'listener-options'];

const engines = {
  chromium64: {
    touches: true,
    defects: [...OLD_CHROMIUM, 'window-related-target'],
  },
  chromium79: { touches: true, defects: OLD_CHROMIUM },
  chromium: { touches: true },
  firefox: { touches: true },
  webkitgtk: {},
  qtwebkit: { flat: true, defects: OLD_WEBKIT },
  phantomjs: { flat: true, defects: [...OLD_WEBKIT, 'detached-path', 'fixed-properties'] },
};

const base = {
  ...Object.fromEntries(
    Object.entries(engines).map(([engine, setup]) => [engine, { engine, ...setup }]),
  ),
  'chromium-shady': { engine: 'chromium', touches: true, shady: FORCED },
  'qtwebkit-shady': { engine: 'qtwebkit', shady: {} },
  'happy-dom': { dom: 'happy-dom', touches: true },
  jsdom: { dom: 'jsdom', defects: [] },
};

const setups = {
  ...base,
  'chromium-shady-nopatch': { ...base['chromium-shady'], shady: { ...FORCED, noPatch: true } },
  'chromium-shady-on-demand': {
    ...base['chromium-shady'],
    shady: { ...FORCED, noPatch: 'on-demand' },
  },
  'chromium-shady-last': { ...base['chromium-shady'], shadyLast: true },
  'qtwebkit-shady-last': { ...base['qtwebkit-shady'], shadyLast: true },
  // Once it has met a closed tree, the polyfill leaves fewer events to the engine.
  ...Object.fromEntries(
    ['chromium64', 'chromium79', 'chromium', 'firefox', 'webkitgtk'].map((name) => [
      `${name}-open`,
      { ...base[name], openOnly: true },
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(base).map(([name, setup]) => [`${name}-ponyfill`, { ...setup, ponyfill: true }]),
  ),
};

for (const [name, setup] of Object.entries(setups)) {
  const shape = setup.flat ? 'Flat' : 'Shadow';
  setup.name = name;
  setup.trees = setup.ponyfill ? `ponyfill${shape}` : shape.toLowerCase();
  setup.events = ['standard', 'lists', 'clicks'];
  if (setup.touches && !setup.ponyfill) setup.events.push('touches');
  // jsdom loses the related target of an event that is dispatched again.
  if (setup.dom !== 'jsdom') setup.events.push('again');
  if (setup.openOnly) Object.assign(setup, { trees: 'open', events: ['standard', 'again'] });
}

module.exports = setups;
