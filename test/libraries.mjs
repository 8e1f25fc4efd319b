// Bundles the libraries that have no script of their own, in a form that Chromium 64 can parse.
import fs from 'node:fs';
import { build } from 'esbuild';
import { packagePath } from './packages/index.js';

const SHOELACE = '@shoelace-style/shoelace/dist/components';
const ENTRIES = {
  Sentry: "export { init, flush } from '@sentry/browser'",
  Lit: "export { LitElement, html } from 'lit'",
  Preact: "export { h, render } from 'preact'",
  // These draw only the icons that are built into them, so nothing is fetched.
  Shoelace: 'dropdown menu menu-item button input checkbox tab-group tab tab-panel'
    .split(' ')
    .map((name) => `import '${SHOELACE}/${name}/${name}.js';`)
    .join(''),
  Mwc: ['list/mwc-list-item', 'menu/mwc-menu', 'select/mwc-select']
    .map((path) => `import '@material/mwc-${path}.js';`)
    .join(''),
};

fs.mkdirSync('.cache/test', { recursive: true });
for (const [globalName, contents] of Object.entries(ENTRIES)) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: packagePath('..') },
    bundle: true,
    write: false,
    target: 'chrome64',
    globalName,
    define: { globalThis: 'window' },
  });
  fs.writeFileSync(`.cache/test/${globalName}.js`, outputFiles[0].text);
}
