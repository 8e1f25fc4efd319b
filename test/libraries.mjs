// Bundles the libraries that have no script of their own, in a form that Chromium 64 can parse.
import fs from 'node:fs';
import { build } from 'esbuild';

const ENTRIES = {
  Sentry: "export { init, flush } from '@sentry/browser'",
  Lit: "export { LitElement, html } from 'lit'",
};

export async function bundleLibraries(folder) {
  for (const [globalName, contents] of Object.entries(ENTRIES)) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      write: false,
      target: 'chrome64',
      globalName,
      define: { globalThis: 'window' },
    });
    fs.writeFileSync(`${folder}/${globalName}.js`, outputFiles[0].text);
  }
}
