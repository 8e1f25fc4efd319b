// What a browser's bundle gets in place of this folder. rollup.config.js makes the exchange.
import type * as dom from './index';

export const jsdom: typeof dom.jsdom = { adapt: () => undefined };
