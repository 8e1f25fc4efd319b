const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const terser = require('@rollup/plugin-terser');
const typescript = require('@rollup/plugin-typescript');
const { dts } = require('rollup-plugin-dts');
const { privateNames } = require('./scripts/private-names');

const ENTRIES = ['index', 'install', 'native', 'needed', 'ponyfill'];

const compile = (options) =>
  typescript({ noEmit: false, noEmitOnError: true, outDir: undefined, ...options });

const onwarn = (warning) => {
  throw new Error(warning.message);
};

/** In place of all that src/doms/index.ts imports from these folders, a browser gets their `absent.ts`. */
const TEST_DOMS = ['happy-dom', 'jsdom'];
const stubOf = (dom) => `doms/${dom}/absent`;

const withoutTestDoms = {
  name: 'without-test-doms',
  resolveId(source) {
    const dom = TEST_DOMS.find((name) => source.startsWith(`./${name}`));
    return dom && path.resolve(`src/${stubOf(dom)}.ts`);
  },
};

/**
 * Bundlers for a browser take it by the `browser` field of the nearest package.json. The export condition
 * of that name would not do, as test runners set it while they run in happy-dom.
 */
const browserField = {
  name: 'browser-field',
  generateBundle(_, bundle) {
    const browser = {};
    for (const file of bundle['doms/index.mjs'].imports) {
      const dom = TEST_DOMS.find((name) => file.startsWith(`doms/${name}/`));
      if (dom) browser[`./${file}`] = `./${stubOf(dom)}.mjs`;
    }
    const source = JSON.stringify(
      { browser, sideEffects: ['./index.mjs', './native.mjs'] },
      null,
      2,
    );
    this.emitFile({ type: 'asset', fileName: 'package.json', source });
  },
};

// Old WebKit lets no one rename a function.
const keep_fnames = /EventListener$|^dispatchEvent$/;

const shortened = privateNames(
  [...ENTRIES, 'browser', 'native-browser'].map((name) => `src/${name}.ts`),
  (file) => TEST_DOMS.some((dom) => file.includes(`src/doms/${dom}/`)),
);

const minify = terser({
  ecma: 5,
  compress: { passes: 3, inline: 1, pure_getters: false, lhs_constants: false, keep_fnames },
  // Terser also keeps every name that it knows from any browser.
  mangle: { keep_fnames, properties: { regex: new RegExp(`^(${shortened.join('|')})$`) } },
});

const integrity = {
  name: 'integrity',
  writeBundle({ file }) {
    const hash = createHash('sha384').update(fs.readFileSync(file)).digest('base64');
    fs.writeFileSync(`${file}.integrity`, `sha384-${hash}\n`);
  },
};

/** Vitest evaluates a setup file again for each window, but not the modules that it imports. */
const INSTALL_AGAIN = {
  index: "import { install } from './cjs/install.js';\ninstall();\n",
  native: "import { install } from './cjs/native.js';\ninstall();\n",
};

/** In Node, `import` goes through the CommonJS build, so that both share one state. */
const nodeImports = {
  name: 'node-imports',
  writeBundle(_, bundle) {
    for (const name of ENTRIES) {
      const names = bundle[`${name}.js`].exports;
      const from = `'./cjs/${name}.js'`;
      const exported = names.length ? `export { ${names.join(', ')} } from ${from};\n` : '';
      fs.writeFileSync(`dist/${name}.mjs`, exported + (INSTALL_AGAIN[name] ?? ''));
    }
  },
};

const script = (input, output) => ({
  input,
  onwarn,
  // The build of the modules checks the types.
  plugins: [withoutTestDoms, compile({ noCheck: true })],
  output: {
    ...output,
    format: 'iife',
    sourcemap: true,
    generatedCode: 'es5',
    plugins: [minify, integrity],
  },
});

const modules = { preserveModules: true, sourcemap: true, generatedCode: 'es5' };

fs.rmSync('dist', { recursive: true, force: true });

module.exports = [
  script('src/browser.ts', { file: 'dist/shadow-retarget.min.js', name: 'ShadowRetarget' }),
  script('src/native-browser.ts', { file: 'dist/shadow-retarget.native.min.js' }),
  {
    input: [...ENTRIES, ...TEST_DOMS.map(stubOf)].map((name) => `src/${name}.ts`),
    onwarn,
    plugins: [compile()],
    output: [
      {
        ...modules,
        dir: 'dist/esm',
        format: 'es',
        entryFileNames: '[name].mjs',
        plugins: [browserField],
      },
      { ...modules, dir: 'dist/cjs', format: 'cjs', plugins: [nodeImports] },
    ],
  },
  {
    input: Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}.ts`])),
    plugins: [dts()],
    output: ['ts', 'mts'].map((extension) => ({
      dir: 'dist',
      entryFileNames: `[name].d.${extension}`,
      // Only a module may add to the global types.
      footer: 'export {};',
    })),
  },
];
