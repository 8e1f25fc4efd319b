// Finds out what DOM a window has, and which defects. It patches nothing.
import type { Win } from '../core/dom';
import type { Realm } from '../core/records';
import type { Adapter, Arrival, DomKind, Lab, Repair } from '../doms/adapter';
import { createRealm } from '../delivery/realm';
import { DEFECTS } from '../repairs';
import { firstResult } from '../support/arrays';
import { createElement } from '../support/create';
import { isEmulated } from '../support/emulation';
import { attempt } from '../support/objects';
import { weakMap } from '../support/weak-map';

export interface Survey {
  /** All three are missing if no adapter recognises the DOM, or a probe cannot tell. */
  adapter?: Adapter;
  realm?: Realm;
  /** Those that can be applied. */
  repairs?: Repair[];
  /** The names of the defects that the window has. For an unknown DOM, all that it may have. */
  found: string[];
  /** Those of them that cannot be repaired here. */
  blocked: string[];
  /** The DOMs that were looked for. */
  doms?: DomKind[];
  /** Those of them that may yet load. */
  awaited?: Arrival[];
}

/** By document, as a frame keeps its window object when it navigates. */
const surveys = /* @__PURE__ */ weakMap<Document, Survey>();

const nameOf = ({ name }: { name: string }): string => name;

function createLab({ dom, attachShadow }: Adapter): Lab {
  const { window, engine, emulation } = dom;
  function shadowChild(element: Element, mode: ShadowRootMode = 'open'): HTMLElement {
    const child = attachShadow!(element, mode).appendChild(createElement(window.document));
    emulation?.settle();
    return child;
  }
  return { window, engine, shadowChild: attachShadow && shadowChild };
}

interface Finding {
  name: string;
  repair: Repair;
  canPatch: boolean;
}

function findDefects(adapter: Adapter, lab: Lab): Finding[] {
  const findings: Finding[] = [];
  for (const { name, repair: general } of DEFECTS) {
    const repair = general || adapter.repairs[name];
    if (!repair) continue;
    // Where a probe of events cannot tell, nothing is safe. One of a DOM's members fails alone.
    const isPresent = general ? repair.probe(lab) : attempt(() => repair.probe(lab));
    if (isPresent === false) continue;
    const canPatch = !!isPresent && !!attempt(() => repair.canPatch?.() ?? true);
    findings.push({ name, repair, canPatch });
  }
  return findings;
}

function probe(doms: DomKind[], window: Win): Survey | undefined {
  const adapter = firstResult(doms, (kind) => kind.adapt?.(window));
  if (!adapter) return undefined;
  const lab = createLab(adapter);
  const findings = findDefects(adapter, lab);
  const realm = createRealm(adapter.dom);
  adapter.configure(realm);
  findings.forEach(({ repair }) => repair.configure?.(realm, lab));
  const isBlocked = ({ repair, canPatch }: Finding): boolean =>
    !canPatch || findings.some((other) => other.repair.blocks?.(repair, realm.dom));
  return {
    adapter,
    realm,
    repairs: findings.filter((finding) => !isBlocked(finding)).map(({ repair }) => repair),
    found: findings.map(nameOf),
    blocked: findings.filter(isBlocked).map(nameOf),
  };
}

export function unknownSurvey(window: Win): Survey {
  const mayBeEmulated = attempt(() => isEmulated(window)) !== false;
  const found = DEFECTS.map(nameOf).filter(
    (name) => name !== 'unknown-shadow-dom' || mayBeEmulated,
  );
  return { found, blocked: found };
}

export function keepSurvey(doms: DomKind[], window: Win, survey: Survey): Survey {
  survey.doms = doms;
  survey.awaited = [];
  for (const { arrival } of doms)
    if (arrival && !arrival.isLoaded(window)) survey.awaited.push(arrival);
  surveys.set(window.document, survey);
  return survey;
}

/** Captures a window's members as they are now, and probes them. */
export const surveyAnew = (doms: DomKind[], window: Win): Survey =>
  keepSurvey(doms, window, attempt(() => probe(doms, window)) || unknownSurvey(window));

export const isOutdated = ({ awaited }: Survey, window: Win): boolean =>
  awaited!.some((arrival) => arrival.isLoaded(window));

export function surveyOf(doms: DomKind[], window: Win): Survey {
  const kept = surveys.get(window.document);
  // What one list of DOMs does not recognise, the other may.
  const isGood = kept && (kept.adapter || kept.doms === doms) && !isOutdated(kept, window);
  return isGood ? kept : surveyAnew(doms, window);
}
