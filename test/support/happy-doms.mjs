import { createRequire } from 'node:module';
import path from 'node:path';
import * as newest from 'happy-dom';
import { packagePath } from '../packages/index.js';

const require = createRequire(import.meta.url);
const load = (version) => require(path.resolve(packagePath(`happy-dom-${version}`)));

/** The newest happy-dom, and the oldest that is repaired. */
export const HAPPY_DOMS = {
  [require('happy-dom/package.json').version]: newest,
  '15.11.7': load('15.11.7'),
};

/** Those, and each major version between them, which is loaded when it is first read. */
export const EVERY_HAPPY_DOM = { ...HAPPY_DOMS };
for (const version of ['16.8.1', '17.6.3', '18.0.1', '19.0.2', '20.14.6']) {
  Object.defineProperty(EVERY_HAPPY_DOM, version, { get: () => load(version), enumerable: true });
}
