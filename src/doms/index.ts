// The DOMs that we know. Nothing outside their folders names them, but these lists. There are several
// so that a bundle with one helper takes only the part of each DOM that the helper needs.
import type { Tree } from '../core/tree';
import type { Original, Page } from '../helpers/types';
import type { DomKind } from './adapter';
import { happyDom } from './happy-dom';
import { fitToHappyDom } from './happy-dom/page';
import { happyOriginal, happyTreeOf } from './happy-dom/reader';
import { jsdom } from './jsdom';
import { nativeDom } from './native';
import { plainOriginal } from './native/reader';
import { shadyDom, SHADY } from './shady-dom';
import { shadyArrival } from './shady-dom/arrival';
import { fitToShadyDom } from './shady-dom/attach';
import { shadyOriginal } from './shady-dom/reader';

/** The first that recognises a window is its DOM. */
export const DOMS: DomKind[] = [
  happyDom, // happy-dom 15 and later
  shadyDom, // ShadyDOM, on any engine
  jsdom, // jsdom 16 and later
  nativeDom, // browsers
];

/** For the native entry. A browser's bundle gets no code for the DOMs of tests from either list. */
export const NATIVE_DOMS: DomKind[] = [
  happyDom, // happy-dom 15 and later
  shadyArrival, // ShadyDOM, only to stand down when it loads
  jsdom, // jsdom 16 and later
  nativeDom, // browsers
];

/** What an emulation puts before the names of the getters that show its trees. */
export const PREFIXES: string[] = [
  SHADY, // ShadyDOM, which may be set to leave the plain names alone
];

/** For trees that no getters show. */
export const TREES: ((target: EventTarget) => Tree | undefined)[] = [
  happyTreeOf, // happy-dom
];

/** For events that do not follow their trees. */
export const ORIGINALS: ((event: Event) => Original | undefined)[] = [
  happyOriginal, // happy-dom
  shadyOriginal, // ShadyDOM
  plainOriginal, // old WebKit, linkedom and mock-doc
];

/** For DOMs in which `listenInside` must listen or observe in another way. */
export const FITTERS: ((page: Page, node: Node) => void)[] = [
  fitToHappyDom, // happy-dom
  fitToShadyDom, // ShadyDOM
];
