// The setups that the invariants run on, each made from one of ../setups.js.
const NAMES = [
  ...['chromium56', 'chromium64', 'chromium79', 'chromium', 'firefox68', 'firefox78', 'firefox'],
  ...['webkitgtk', 'qtwebkit', 'phantomjs', 'jsdom'],
  ...['chromium-shady', 'chromium-shady-nopatch', 'qtwebkit-shady'],
];

function invariantsOf(setup) {
  const events = ['calm', 'calmClicks', 'varied', ...(setup.touches ? ['touches'] : [])];
  const bundles = [...events.map((kind) => `${setup.trees}-${kind}`), 'invariants'];
  const name = `${setup.name}-invariants`;
  return { ...setup, name, events, bundles, invariants: true, isQuick: false };
}

module.exports = (setups) => {
  // Old engines skip disabled controls, which matters most where roots and slots are emulated.
  const { shady, version } = setups['chromium-shady'];
  const oldShady = { ...setups.chromium79, name: 'chromium79-shady', shady, version };
  const all = [...NAMES.map((name) => setups[name]), oldShady].map(invariantsOf);
  return Object.fromEntries(all.map((setup) => [setup.name, setup]));
};
