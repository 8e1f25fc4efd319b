// What a browser's bundle gets in place of this folder. rollup.config.js makes the exchange.
import type * as dom from './index';
import type * as page from './page';
import type * as reader from './reader';

const nothing = (): undefined => undefined;

export const happyDom: typeof dom.happyDom = { adapt: nothing };
export const fitToHappyDom: typeof page.fitToHappyDom = nothing;
export const happyOriginal: typeof reader.happyOriginal = nothing;
export const happyTreeOf: typeof reader.happyTreeOf = nothing;
