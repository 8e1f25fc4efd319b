// Finds what is known of a window, by this copy of the library or another.
import { Defect, type Realm } from '../dispatch/realm';
import { createHost, documentOf } from '../hosts';
import { PRIVATE_TYPE, type Win } from '../hosts/host';
import { attempt, weakMap } from '../support/objects';
import { createElement, probes } from './defects';

/** What `diagnose` says of one defect. */
export interface Diagnosis {
  name: string;
  /** One sentence. */
  description: string;
  status: 'absent' | 'present' | 'repaired' | 'unrepairable';
}

export interface Installation {
  /** The names of the defects that were repaired, as `diagnose` gives them. */
  repairs: string[];
  /** Puts back every member that was patched. Listeners stay, and can be removed. */
  uninstall(): void;
}

/**
 * What an installation leaves on its window, under `MARK`. Copies of every version read it, so its
 * shape must stay. It is `complete` if the window's own methods serve every event, lists included.
 */
export type Mark = [installation: Installation, diagnose: () => Diagnosis[], complete: unknown];

export const MARK =
  typeof Symbol === 'function' ? /* @__PURE__ */ Symbol.for(PRIVATE_TYPE) : PRIVATE_TYPE;

/** By document, as a frame keeps its window object when it navigates. */
const realms = /* @__PURE__ */ weakMap<Document, Realm>();

/** Captures a window's members as they are now, and probes them. */
export function probeRealm(win: Win): Realm {
  const realm = createHost(win) as Realm;
  const defects = (realm.defects = probes(realm).reduce(
    (found, probe, index) =>
      attempt(() => probe[2](createElement(realm))) ? found | (1 << index) : found,
    0,
  ));
  const fixed = defects & Defect.FixedProperties;
  // Shadow trees in script are all retargeting, which takes getters.
  realm.unrepairable =
    defects & Defect.UnknownShadowDom || (fixed && realm.engineParent)
      ? defects
      : fixed && Defect.FixedProperties | Defect.TargetAfterDispatch | Defect.DetachedPath;
  realms.set(win.document, realm);
  return realm;
}

export const realmOf = (win: Win): Realm => realms.get(win.document) || probeRealm(win);

export const report = (realm: Realm): Diagnosis[] =>
  probes(realm).map(([name, description], index) => ({
    name,
    description,
    status: !(realm.defects & (1 << index))
      ? 'absent'
      : realm.unrepairable & (1 << index)
        ? 'unrepairable'
        : realm.installed
          ? 'repaired'
          : 'present',
  }));

export const globalWindow = (): Win | undefined =>
  typeof window === 'object' && window.document ? window : undefined;

/** The realm in which the ponyfill must do the work, or none if the target's own methods will. */
export function unpatchedRealm(target: EventTarget): Realm | undefined {
  const document = documentOf(target);
  const win = ((document && document.defaultView) as Win | null) || globalWindow();
  const realm = win && !(win[MARK] && win[MARK][2]) ? realmOf(win) : undefined;
  return realm && realm.defects & Defect.UnknownShadowDom ? undefined : realm;
}
