export default {
  test: {
    environment: 'happy-dom',
    // The one difference between the two sides.
    setupFiles: [...(process.env.SIDE === 'with' ? ['shadow-retarget'] : []), './setup.mjs'],
    include: ['tests/**/*.test.js'],
    pool: 'vmThreads',
    // They are bundled already.
    server: { deps: { external: [/\/tests\//] } },
    // Mocha's order. The tests' own clean-up counts on that of their fixtures coming first.
    sequence: { hooks: 'list' },
    // Some take eight seconds, and a busy machine must not fail them.
    testTimeout: 25000,
    poolOptions: { vmThreads: { memoryLimit: '800MB' } },
    silent: true,
    dangerouslyIgnoreUnhandledErrors: true,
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
