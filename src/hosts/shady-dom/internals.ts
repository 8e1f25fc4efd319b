// What ShadyDOM exposes, as of webcomponentsjs 1.3.3 and 2.2.4.
import type { Win } from '../../core/host';
import { read } from '../../support/objects';

/** Before the names of members that show its trees. */
export const SHADY = '__shady_';
/** Before the names of the engine's members, which it has moved aside. */
export const NATIVE = '__shady_native_';

export interface ShadyDom {
  inUse: boolean;
  noPatch?: boolean | 'on-demand';
  patchOnDemand?: boolean;
  isShadyRoot(target: unknown): boolean;
  flush(): void;
}

/** The listeners that it has on a node, by type. It calls these itself when the engine will not. */
export type KeptListeners = Record<
  string,
  Record<'capture' | 'bubble', EventListener[]> | undefined
>;

export interface ShadyTarget extends EventTarget {
  __shady?: object;
  __handlers?: KeptListeners;
  __shady_native_parentNode?: EventTarget | null;
}

export function shadyDomOf(window: Win): ShadyDom | undefined {
  const shady = read(window, 'ShadyDOM') as ShadyDom | undefined;
  return shady?.inUse ? shady : undefined;
}

export const isSlot = (target: EventTarget): boolean => (target as Element).localName === 'slot';

export const attachShadow = (element: Element, mode: ShadowRootMode): ShadowRoot =>
  (read(element, SHADY + 'attachShadow') as Element['attachShadow']).call(element, { mode });
