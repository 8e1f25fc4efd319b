import { DOMS } from '../doms';
import { check } from '../support/arguments';
import { isObject } from '../support/objects';
import { createPatcher } from '../support/patches';
import { weakMap } from '../support/weak-map';
import { apply } from './apply';
import { report, type Diagnosis } from './diagnosis';
import { currentMark, readMark, type Installation } from './mark';
import { surveyAnew, surveyOf } from './survey';
import { windowArgument, type WindowLike } from './window';

export interface InstallOptions {
  /** `false` leaves out `event.relatedTargets`. An engine without defects is then not touched. */
  relatedTargets?: boolean;
}

/** What moves an installation to the window that its global object stands for now. */
const renewals = /* @__PURE__ */ weakMap<Installation, () => void>();

/**
 * Repairs the events of a window, by default the global one. Where there is none, it does nothing.
 * A window is patched once: while it is, any copy of this library returns the first installation.
 */
export function install(window?: WindowLike, options: InstallOptions = {}): Installation {
  const global = windowArgument(window);
  check(isObject(options), 'options', 'an object');
  const mark = global && readMark(global);
  if (mark?.isCurrent()) return mark.installation;
  // It was for a window that the global object no longer stands for.
  mark?.installation.uninstall();

  const lists = options.relatedTargets !== false;
  const patcher = createPatcher('prototypes');
  const installation: Installation = { repairs: [], uninstall: patcher.undo };
  function start(): void {
    if (!global) return;
    const survey = apply(
      { global, lists, patcher, installation, restart: start },
      surveyAnew(global),
    );
    installation.repairs = report(survey)
      .filter(({ status }) => status === 'repaired')
      .map(({ name }) => name);
    if (survey.blocked.length) DOMS.forEach((kind) => kind.onStandDown?.(global, survey.blocked));
  }
  renewals.set(installation, () => {
    patcher.undo();
    start();
  });
  start();
  return installation;
}

/** Lists every known defect, and how it stands in a window. It begins no installation. */
export function diagnose(window?: WindowLike): Diagnosis[] {
  const global = windowArgument(window);
  if (!global) return report({ found: [], blocked: [] });
  const mark = readMark(global);
  // An installation follows a runner's global object to its next window, when that is first used.
  if (mark && !mark.isCurrent()) renewals.get(mark.installation)?.();
  return currentMark(global)?.diagnose() || report(surveyOf(global));
}
