// What ShadyDOM exposes, as of webcomponentsjs 1.3.3 and 2.2.4.
import type { Win } from '../../core/dom';
import { read } from '../../support/objects';

/** Before the names of members that show its trees. */
export const SHADY = '__shady_';
/** Before the names of the engine's members, which it has moved aside. */
export const NATIVE = '__shady_native_';

export interface Shady {
  inUse: boolean;
  noPatch?: boolean | 'on-demand';
  patchOnDemand?: boolean;
  isShadyRoot(target: unknown): boolean;
  /** Renders the trees that have changed, and runs what is queued. A microtask does so too. */
  flush(): void;
  enqueue(action: () => void): void;
  /** What its `wrap` gives for a node, with `noPatch`. */
  Wrapper: { prototype: object };
}

/** The listeners that it has on a node, by type. It calls these itself when the engine will not. */
export type KeptListeners = Record<
  string,
  Record<'capture' | 'bubble', EventListener[]> | undefined
>;

/** What it knows of a node. The slots are as of the last render. */
interface Note {
  /** It notes children, and their parent, only where they may differ from the engine's. */
  firstChild?: Node | null;
  parentNode?: Node | null;
  /** Open or closed. */
  root?: ShadowRoot;
  assignedSlot?: HTMLSlotElement | null;
  /** With comments, and with fallback content if there is nothing else. */
  assignedNodes?: Node[];
}

export interface ShadyTarget extends EventTarget {
  __shady?: Note;
  __handlers?: KeptListeners;
  __shady_native_parentNode?: EventTarget | null;
}

export function shadyDomOf(window: Win): Shady | undefined {
  const shady = read(window, 'ShadyDOM') as Shady | undefined;
  return shady?.inUse ? shady : undefined;
}

export const noteOf = (node: ShadyTarget): Note => node.__shady || {};

export const isSlot = (target: EventTarget): boolean => (target as Element).localName === 'slot';

export const attachShadow = (
  element: Element,
  mode: ShadowRootMode,
  delegatesFocus?: boolean,
): ShadowRoot =>
  (read(element, SHADY + 'attachShadow') as Element['attachShadow']).call(element, {
    mode,
    delegatesFocus,
  });
