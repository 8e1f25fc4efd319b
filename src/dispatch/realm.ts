import type { Host } from '../hosts/host';

/** What a probe can find, in the order of `probes/defects.ts`, which describes each. */
export const enum Defect {
  CaptureOrder = 1,
  Retargeting = 2,
  WindowRelatedTarget = 4,
  ListenerOptions = 8,
  ComposedPath = 16,
  RelatedTarget = 32,
  WindowInPath = 64,
  TargetAfterDispatch = 128,
  TouchTarget = 256,
  WindowCaptureOrder = 512,
  Composed = 1024,
  StopFlags = 2048,
  DetachedPath = 4096,
  FixedProperties = 8192,
  UnknownShadowDom = 16384,
  ClosedPath = 32768,
  RelatedTargetAfterStop = 65536,
  WheelRelatedTarget = 131072,
  WindowTarget = 262144,

  /** Defects that real input meets: every listener is then wrapped, and every dispatch joined. */
  General = 31,
  /** Defects that make us follow every event given to `dispatchEvent`. */
  OfDispatch = 255,
}

/** A window, and what we know of it. */
export interface Realm extends Host {
  defects: number;
  /** The defects that no patch can repair here. */
  unrepairable: number;
  /** Told of each wrapped listener's target, so that uninstalling can unwrap it. */
  track?(target: EventTarget): void;
}
