// Every combination of engine and DOM that the specs in `specs/` run on.
//
//   engine    a key of `engines/sources.js`. With a `dom`, it is the Node to run that in, if not this one
//   dom       the package of a DOM to run in Node
//   shady     settings for ShadyDOM, if it is to be loaded; with `shadyLast`, after us
//   ponyfill  whether to install nothing, and test the ponyfill and the engine's own faults
//   native    whether to load the native script, and leave out the specs that need the ponyfill
//   openOnly  whether to run just the random events, in open trees
//   flat      whether the engine is left without shadow trees
//   touches   whether it can construct a Touch
//   defects   what `diagnose` must find, for an engine whose version is pinned
//   version   of webcomponentsjs or of the `dom`; with `alias`, its name in `packages/package.json`
//   short     whether to run just the case tables, the diagnosis and the test for harm
//   unknown   whether the polyfill must leave this DOM as it is, and say so

const invariantSetups = require('./invariants/setups');

const FORCED = { force: true };
const OLD = ['capture-order', 'target-after-dispatch', 'window-capture-order'];
const OLD_CHROMIUM = [
  ...OLD,
  'touch-target',
  'closed-path',
  'wheel-related-target',
  'window-target',
  'drag-related-target',
  'shadow-focus',
];
const OLD_WEBKIT = [...OLD, 'composed-path', 'stop-flags', 'composed', 'listener-options'];

const OLD_FIREFOX = [
  'capture-order',
  'detached-related-target',
  'touch-target',
  'window-capture-order',
  'window-target',
  'shadow-focus',
];
const CHROMIUM_64 = [...OLD_CHROMIUM, 'window-related-target', 'input-event', 'slots'];

const engines = {
  chromium56: {
    touches: true,
    defects: [...CHROMIUM_64, 'stop-flags', 'related-target-after-stop'],
  },
  chromium64: { touches: true, defects: CHROMIUM_64 },
  chromium79: { touches: true, defects: OLD_CHROMIUM },
  chromium: { touches: true },
  firefox68: { touches: true, defects: [...OLD_FIREFOX, 'removed-host', 'input-event'] },
  firefox78: { touches: true, defects: OLD_FIREFOX },
  firefox: { touches: true },
  webkitgtk: {},
  qtwebkit: { flat: true, defects: OLD_WEBKIT },
  phantomjs: { flat: true, defects: [...OLD_WEBKIT, 'detached-path', 'fixed-properties'] },
};

const versionOf = (name) => require(`../node_modules/${name}/package.json`).version;
const SHADY_VERSION = versionOf('@webcomponents/webcomponentsjs');

const base = {
  ...Object.fromEntries(
    Object.entries(engines).map(([engine, setup]) => [engine, { engine, ...setup }]),
  ),
  'chromium-shady': { engine: 'chromium', touches: true, shady: FORCED, version: SHADY_VERSION },
  'qtwebkit-shady': { engine: 'qtwebkit', shady: {}, version: SHADY_VERSION },
  'happy-dom': { dom: 'happy-dom', touches: true, version: versionOf('happy-dom') },
  jsdom: { dom: 'jsdom', defects: ['shadow-focus', 'input-event'], version: versionOf('jsdom') },
};

/** Copies of a base setup, each on another version of its DOM. */
function onVersions(name, versions, settings) {
  const library = base[name].dom ?? 'webcomponentsjs';
  return Object.fromEntries(
    versions.map((version) => [
      `${name}-${version}`,
      { ...base[name], version, alias: `${library}-${version}`, ...settings },
    ]),
  );
}

// The oldest version that is repaired runs everything, as the newest does.
const otherVersions = {
  ...onVersions('chromium-shady', ['1.3.3']),
  ...onVersions('happy-dom', ['15.11.7']),
  ...onVersions('jsdom', ['31.3.0'], { engine: 'node24' }),
  ...onVersions('chromium-shady', ['2.2.4', '2.2.10', '2.4.4', '2.6.0'], { short: true }),
  ...onVersions('happy-dom', ['16.8.1', '17.6.3', '18.0.1', '19.0.2', '20.14.6'], { short: true }),
  ...onVersions('jsdom', ['16.7.0', '20.0.3', '27.4.0'], { short: true }),
  ...onVersions('chromium-shady', ['1.2.7', '2.0.4', '2.2.1'], { unknown: true }),
  ...onVersions('happy-dom', ['12.10.3', '14.12.3'], { unknown: true }),
  'mock-doc': { dom: 'mock-doc', alias: '@stencil/core/mock-doc', flat: true, unknown: true },
};

const setups = {
  ...base,
  // It shares its ways of delivery with 64, so it needs no variants.
  chromium70: {
    ...base.chromium64,
    engine: 'chromium70',
    defects: base.chromium64.defects.filter((name) => name !== 'slots'),
  },
  'chromium-shady-nopatch': { ...base['chromium-shady'], shady: { ...FORCED, noPatch: true } },
  'chromium-shady-on-demand': {
    ...base['chromium-shady'],
    shady: { ...FORCED, noPatch: 'on-demand' },
  },
  'firefox-shady': { ...base['chromium-shady'], engine: 'firefox', short: true },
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
  ...Object.fromEntries(
    Object.keys(engines)
      .filter((name) => !engines[name].flat)
      .map((name) => [`${name}-native`, { ...base[name], native: true }]),
  ),
  ...otherVersions,
};

/** What `npm test` runs. */
const QUICK = ['chromium', 'chromium64', 'chromium-shady', 'happy-dom', 'jsdom'];

for (const [name, setup] of Object.entries(setups)) {
  const shape = setup.flat ? 'Flat' : 'Shadow';
  setup.name = name;
  setup.isQuick = QUICK.includes(name);
  setup.trees = setup.ponyfill ? `ponyfill${shape}` : shape.toLowerCase();
  setup.events = ['standard', 'lists', 'clicks'];
  // The other setups change how a call reaches us, and not what becomes of it.
  const isVariant = setup.ponyfill || setup.shadyLast || setup.shady?.noPatch;
  if (!isVariant || name === 'chromium64-ponyfill') setup.events.push('varied', 'variedClicks');
  if (setup.touches && !setup.ponyfill) setup.events.push('touches');
  // jsdom loses the related target of an event that is dispatched again.
  if (setup.dom !== 'jsdom') setup.events.push('again');
  if (setup.openOnly) Object.assign(setup, { trees: 'open', events: ['standard', 'again'] });
  if (setup.short || setup.unknown) setup.events = [];
  // The files of `prepare-*.mjs` to load, and the titles to run among them.
  setup.bundles = [
    ...setup.events.map((events) => `${setup.trees}-${events}`),
    setup.unknown ? 'unknown-dom' : 'specs',
    // Without an emulation the two scripts run the same code, so the native one is tried for harm once.
    ...(setup.ponyfill || (setup.native && name !== 'chromium64-native') ? [] : ['harm']),
  ];
  if (setup.openOnly) setup.grep = 'random trees|harm';
  if (setup.native) setup.grep = '^(?!ponyfill |closestTarget |composedClosest |listenInside )';
  if (setup.short) setup.grep = 'case tables|diagnose|harm';
}

module.exports = { ...setups, ...invariantSetups(setups) };
