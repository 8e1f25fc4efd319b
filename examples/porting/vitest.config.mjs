import { fileURLToPath } from 'node:url';

const commands = fileURLToPath(new URL('commands/index.mjs', import.meta.url));

export default {
  test: {
    environment: 'happy-dom',
    setupFiles: [
      'shadow-retarget',
      './setup/mocha.mjs',
      './setup/internals.mjs',
      './setup/form-data.mjs',
      './setup/popover.mjs',
      './setup/part.mjs',
      './setup/layout.mjs',
      './setup/idle.mjs',
    ],
    alias: {
      '@web/test-runner-commands': commands,
      // Its `main` names a file that it does not ship.
      '@esm-bundle/chai': '@esm-bundle/chai/esm/chai.js',
    },
    // These import those two, and an alias reaches only what Vitest transforms.
    server: { deps: { inline: ['@open-wc/testing', '@open-wc/semantic-dom-diff'] } },
    // sinon's fake timers take `process.nextTick`, without which a forked worker can hang.
    pool: 'threads',
    // Mocha's order. Tests count on their fixtures being removed before their own clean-up.
    sequence: { hooks: 'list' },
    // happy-dom would otherwise fetch what a link, form, frame or script points to.
    environmentOptions: {
      happyDOM: {
        settings: {
          disableJavaScriptFileLoading: true,
          disableCSSFileLoading: true,
          disableIframePageLoading: true,
          navigation: {
            disableMainFrameNavigation: true,
            disableChildFrameNavigation: true,
            disableChildPageNavigation: true,
          },
        },
      },
    },
  },
};
