const { createHash } = require('node:crypto');
const fs = require('node:fs');
const terser = require('@rollup/plugin-terser');
const typescript = require('@rollup/plugin-typescript');
const { dts } = require('rollup-plugin-dts');

const ENTRIES = ['index', 'install', 'needed', 'ponyfill'];
const SCRIPT = 'shadow-retarget.min.js';

const compile = () => typescript({ noEmit: false, noEmitOnError: true, outDir: undefined });

const onwarn = (warning) => {
  throw new Error(warning.message);
};

/** What a browser gets in place of all that src/hosts/index.ts imports from the folders of test DOMs. */
const NO_HAPPY_DOM = `export var happyDom = { adapt: function () {} };
export var jsdom = happyDom;
export function happyReader() {}
export function fitToHappyDom() {}
`;

const withoutHappyDom = {
  name: 'without-happy-dom',
  resolveId: (source) => (/^\.\/(happy-dom|jsdom)/.test(source) ? '\0absent' : null),
  load: (id) => (id === '\0absent' ? NO_HAPPY_DOM : null),
};

/**
 * Bundlers for a browser take it by the `browser` field of the nearest package.json. The export condition
 * of that name would not do, as test runners set it while they run in happy-dom.
 */
const browserField = {
  name: 'browser-field',
  generateBundle(_, bundle) {
    const name = 'no-happy-dom.mjs';
    const replaced = bundle['hosts/index.mjs'].imports.filter((file) =>
      /happy-dom|jsdom/.test(file),
    );
    const browser = Object.fromEntries(replaced.map((file) => [`./${file}`, `./${name}`]));
    const map = { version: 3, sources: [name], sourcesContent: [NO_HAPPY_DOM], mappings: '' };
    const files = {
      [name]: NO_HAPPY_DOM,
      [`${name}.map`]: JSON.stringify(map),
      'package.json': JSON.stringify({ browser, sideEffects: ['./index.mjs'] }, null, 2),
    };
    for (const [fileName, source] of Object.entries(files)) {
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
};

// Old WebKit lets no one rename a function.
const keep_fnames = /EventListener$|^dispatchEvent$/;

const minify = terser({
  ecma: 5,
  compress: { passes: 3, pure_getters: false, lhs_constants: false, keep_fnames },
  mangle: { keep_fnames },
});

const integrity = {
  name: 'integrity',
  writeBundle() {
    const hash = createHash('sha384')
      .update(fs.readFileSync(`dist/${SCRIPT}`))
      .digest('base64');
    fs.writeFileSync(`dist/${SCRIPT}.integrity`, `sha384-${hash}\n`);
  },
};

/** Vitest evaluates a setup file again for each window, but not the modules that it imports. */
const INSTALL_AGAIN = "import { install } from './cjs/install.js';\ninstall();";

/** In Node, `import` goes through the CommonJS build, so that both share one state. */
const nodeImports = {
  name: 'node-imports',
  writeBundle(_, bundle) {
    for (const name of ENTRIES) {
      const names = bundle[`${name}.js`].exports;
      const from = `'./cjs/${name}.js'`;
      const code = names.length ? `export { ${names.join(', ')} } from ${from};` : INSTALL_AGAIN;
      fs.writeFileSync(`dist/${name}.mjs`, `${code}\n`);
    }
  },
};

const modules = { preserveModules: true, sourcemap: true, generatedCode: 'es5' };

fs.rmSync('dist', { recursive: true, force: true });

module.exports = [
  {
    input: 'src/browser.ts',
    onwarn,
    plugins: [withoutHappyDom, compile()],
    output: {
      file: `dist/${SCRIPT}`,
      format: 'iife',
      name: 'ShadowRetarget',
      sourcemap: true,
      generatedCode: 'es5',
      plugins: [minify, integrity],
    },
  },
  {
    input: ENTRIES.map((name) => `src/${name}.ts`),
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
