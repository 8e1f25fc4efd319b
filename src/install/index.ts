// `install` and `diagnose`, for a list of DOMs.
import type { Win } from '../core/dom';
import type { DomKind } from '../doms/adapter';
import { check } from '../support/arguments';
import { isObject } from '../support/objects';
import { createPatcher } from '../support/patches';
import { weakMap } from '../support/weak-map';
import { apply } from './apply';
import { report, type Diagnosis } from './diagnosis';
import { currentMark, readMark, type Installation, type Mark } from './mark';
import { surveyAnew, surveyOf } from './survey';
import { windowArgument, type WindowLike } from './window';

export interface InstallOptions {
  /** `false` leaves out `event.relatedTargets`. An engine without defects is then not touched. */
  relatedTargets?: boolean;
}

/** What moves an installation to the window or the DOM that its global object has now. */
const renewals = /* @__PURE__ */ weakMap<Installation, () => void>();

/** Whether a copy can repair every DOM that it knows of. */
const isFull = (doms: DomKind[]): boolean => doms.every((kind) => kind.adapt);

function begin(doms: DomKind[], global: Win, lists: boolean): Installation {
  const patcher = createPatcher('prototypes');
  const installation: Installation = { repairs: [], uninstall: patcher.undo };
  let installFullCopy: (() => Installation) | undefined;
  const giveWayTo: Mark['giveWayTo'] = (install) => {
    if (!isFull(doms)) installFullCopy ||= install;
  };
  function start(): void {
    const request = { doms, global, lists, patcher, installation, giveWayTo, restart };
    const survey = apply(request, surveyAnew(doms, global));
    installation.repairs = report(survey)
      .filter(({ status }) => status === 'repaired')
      .map(({ name }) => name);
    if (survey.blocked.length) doms.forEach((kind) => kind.onStandDown?.(global, survey.blocked));
  }
  function restart(): void {
    patcher.undo();
    if (!installFullCopy) return start();
    // Whoever asked that copy to install was given this installation, so it stands for the new one.
    const next = installFullCopy();
    installation.repairs = next.repairs;
    patcher.onUndo(next.uninstall);
  }
  renewals.set(installation, restart);
  start();
  return installation;
}

export function installAmong(
  doms: DomKind[],
  window: WindowLike | undefined,
  options: InstallOptions = {},
): Installation {
  const global = windowArgument(window);
  check(isObject(options), 'options', 'an object');
  if (!global) return { repairs: [], uninstall() {} };
  const mark = readMark(global);
  if (mark?.isCurrent()) {
    if (isFull(doms)) mark.giveWayTo?.(() => installAmong(doms, global, options));
    return mark.installation;
  }
  // It was for a window or a DOM that the global object no longer has.
  mark?.installation.uninstall();
  return begin(doms, global, options.relatedTargets !== false);
}

export function diagnoseAmong(doms: DomKind[], window: WindowLike | undefined): Diagnosis[] {
  const global = windowArgument(window);
  if (!global) return report({ found: [], blocked: [] });
  const mark = readMark(global);
  // An installation follows a runner's global object to its next window, when that is first used.
  if (mark && !mark.isCurrent()) renewals.get(mark.installation)?.();
  return currentMark(global)?.diagnose() || report(surveyOf(doms, global));
}
