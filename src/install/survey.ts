// Finds out what DOM a window has, and which defects. It patches nothing.
import type { Win } from '../core/host';
import { adapt } from '../hosts';
import type { Adapter, Remedy } from '../hosts/adapter';
import { createRealm } from '../delivery/realm';
import type { Realm } from '../delivery/types';
import { REPAIRS } from '../repairs';
import type { Lab } from '../repairs/lab';
import type { Repair } from '../repairs/repair';
import { unknownShadowDom } from '../repairs/unknown-dom';
import { createElement } from '../support/create';
import { isEmulated } from '../support/emulation';
import { attempt } from '../support/objects';
import { weakMap } from '../support/weak-map';

export interface Survey {
  /** Both are missing if no host recognises the DOM, or a probe cannot tell. */
  adapter?: Adapter;
  realm?: Realm;
  /** The defects that the window has. For an unknown DOM, all that it may have. */
  found: Repair[];
  /** Those of them that cannot be repaired here. */
  blocked: Repair[];
}

/** By document, as a frame keeps its window object when it navigates. */
const surveys = /* @__PURE__ */ weakMap<Document, Survey>();

function createLab({ host, attachShadow }: Adapter): Lab {
  const { window, engine, emulation } = host;
  function shadowChild(element: Element, mode: ShadowRootMode = 'open'): HTMLElement {
    const child = attachShadow!(element, mode).appendChild(createElement(window.document));
    emulation?.settle();
    return child;
  }
  return { window, engine, shadowChild: attachShadow && shadowChild };
}

function stateOf(remedy: Remedy | undefined): 'absent' | 'present' | 'unrepairable' {
  const isPresent = remedy ? attempt(() => remedy.probe()) : false;
  if (isPresent === false) return 'absent';
  return isPresent && attempt(() => remedy!.canPatch?.() ?? true) ? 'present' : 'unrepairable';
}

function probe(window: Win): Survey | undefined {
  const adapter = adapt(window);
  if (!adapter) return undefined;
  const lab = createLab(adapter);
  const remedyStates = REPAIRS.map(({ name }) => stateOf(adapter.remedies[name]));
  const found = REPAIRS.filter((repair, index) =>
    repair.probe ? repair.probe(lab) : remedyStates[index] !== 'absent',
  );
  const realm = createRealm(adapter.host);
  adapter.configure(realm);
  found.forEach((repair) => repair.configure?.(realm, lab));
  const blocked = found.filter(
    (repair) =>
      remedyStates[REPAIRS.indexOf(repair)] === 'unrepairable' ||
      found.some((other) => other.blocks?.(repair, realm.host)),
  );
  return { adapter, realm, found, blocked };
}

export function unknownSurvey(window: Win): Survey {
  const mayBeEmulated = attempt(() => isEmulated(window)) !== false;
  const found = REPAIRS.filter((repair) => repair !== unknownShadowDom || mayBeEmulated);
  return { found, blocked: found };
}

export function keepSurvey(window: Win, survey: Survey): Survey {
  surveys.set(window.document, survey);
  return survey;
}

/** Captures a window's members as they are now, and probes them. */
export const surveyAnew = (window: Win): Survey =>
  keepSurvey(window, attempt(() => probe(window)) || unknownSurvey(window));

export const surveyOf = (window: Win): Survey => surveys.get(window.document) || surveyAnew(window);
