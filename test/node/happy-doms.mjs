// The newest happy-dom, and the oldest that is repaired.
import { createRequire } from 'node:module';
import path from 'node:path';
import * as newest from 'happy-dom';
import { packagePath } from '../packages/index.js';

const require = createRequire(import.meta.url);

export const HAPPY_DOMS = {
  [require('happy-dom/package.json').version]: newest,
  '15.11.7': require(path.resolve(packagePath('happy-dom-15.11.7'))),
};
