// Installs examples/porting as a user would have it, with the package as it is built now.
import fs from 'node:fs';
import { installLocked } from '../scripts/install-locked.js';

export const EXAMPLE = 'examples/porting';

/** Whatever else is in `folder` is removed, but for the packages. */
export function installExample(folder) {
  const isSource = (name) => name !== 'node_modules';
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder).filter(isSource)) {
    fs.rmSync(`${folder}/${name}`, { recursive: true });
  }
  for (const name of fs.readdirSync(EXAMPLE).filter(isSource)) {
    fs.cpSync(`${EXAMPLE}/${name}`, `${folder}/${name}`, { recursive: true });
  }
  installLocked(folder);

  const copy = `${folder}/node_modules/shadow-retarget`;
  fs.rmSync(copy, { recursive: true, force: true });
  for (const name of ['package.json', 'dist']) {
    fs.cpSync(name, `${copy}/${name}`, { recursive: true });
  }
}
