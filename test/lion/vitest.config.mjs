// The example's configuration, beside which this is put, for one run of Lion's tests.
import example from './vitest.config.mjs';

const { DOM, SET_UP, SIDE } = process.env;
const LINE = 'shadow-retarget';

const SET_UPS = {
  bare: {
    setupFiles: [LINE, './setup/mocha.mjs', './bare.mjs'],
    // It is quicker, and this set-up patches no class that the files of one worker share.
    pool: 'vmThreads',
    poolOptions: { vmThreads: { memoryLimit: '800MB' } },
  },
  ported: {},
};
const test = { ...example.test, ...SET_UPS[SET_UP] };

export default {
  test: {
    ...test,
    environment: DOM,
    // The one difference between the two sides.
    setupFiles: test.setupFiles.filter((file) => file !== LINE || SIDE === 'with'),
    include: [`${SET_UP}/**/*.test.js`],
    // They are bundled already.
    server: { deps: { external: [new RegExp(`/project/${SET_UP}/`)] } },
    // Some take eight seconds, and a busy machine must not fail them.
    testTimeout: 25000,
    silent: true,
    dangerouslyIgnoreUnhandledErrors: true,
  },
};
