// Puts the playground together as a folder of static files. It needs the built script in dist/.
const fs = require('node:fs');
const path = require('node:path');
const { rollup } = require('rollup');
const ts = require('typescript');
const { version } = require('../package.json');

const FOLDER = '.cache/playground';
const BUNDLES = 'node_modules/@webcomponents/webcomponentsjs/bundles';

const COPIES = {
  '.': ['index.html', 'stage.html', 'playground.css'].map((name) => `playground/${name}`),
  vendor: [
    'dist/shadow-retarget.min.js',
    ...['pf_js', 'pf_dom', 'sd'].map((part) => `${BUNDLES}/webcomponents-${part}.js`),
  ],
};

const SCRIPTS = {
  'playground.js': { input: 'playground/page/main.ts', intro: `var VERSION = '${version}';` },
  'load-scripts.js': { input: 'playground/stage/load-scripts.ts' },
  'stage.js': { input: 'playground/stage/main.ts' },
};

const compilerOptions = { target: ts.ScriptTarget.ES5, module: ts.ModuleKind.ESNext };

/** Compiles without checking, to start quickly. `npm run lint` checks the types. */
const typescript = {
  name: 'typescript',
  resolveId: (source, importer) => importer && path.resolve(importer, '..', `${source}.ts`),
  transform: (code, fileName) => ts.transpileModule(code, { fileName, compilerOptions }).outputText,
};

const onwarn = (warning) => {
  throw new Error(warning.message);
};

async function bundle(file, { input, intro }) {
  const build = await rollup({ input, onwarn, plugins: [typescript] });
  await build.write({ file, format: 'iife', generatedCode: 'es5', intro });
  await build.close();
}

/** Returns the folder. */
async function buildPlayground(folder = FOLDER) {
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [place, files] of Object.entries(COPIES)) {
    for (const file of files) fs.cpSync(file, path.join(folder, place, path.basename(file)));
  }
  for (const [name, script] of Object.entries(SCRIPTS))
    await bundle(path.join(folder, name), script);
  return folder;
}

module.exports = { buildPlayground };
