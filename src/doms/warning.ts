// A suite that is not repaired fails as it did before, so its author must be told why.
import type { Win } from '../core/dom';
import { includes } from '../support/arrays';
import { weakMap } from '../support/weak-map';

/** By document, as a test runner gives one global object to many windows. */
const warned = /* @__PURE__ */ weakMap<Document, boolean>();

/** It goes to the runner's console. A window's own may print nothing. */
export function warnOfDefects(window: Win, defects: string[], dom: string, versions: string): void {
  if (warned.get(window.document)) return;
  warned.set(window.document, true);
  const state = includes(defects, 'unknown-dom')
    ? `has left this ${dom} as it is, with any of these defects`
    : `cannot repair these defects in this ${dom}`;
  console.warn(
    `shadow-retarget ${state}: ${defects.join(', ')}. ` +
      `Use ${dom} ${versions}, or a later shadow-retarget, and load it before any library that ` +
      "replaces or freezes the DOM's members. diagnose() gives the status of each defect.",
  );
}
