// Lays the patches that a survey calls for, or none at all.
import type { Win } from '../core/dom';
import type { Realm } from '../core/records';
import type { Adapter, DomKind } from '../doms/adapter';
import { attempt } from '../support/objects';
import type { Patcher } from '../support/patches';
import { checkBasics } from './basics';
import { report } from './diagnosis';
import { leaveMark, type Installation, type Mark } from './mark';
import { isOutdated, keepSurvey, unknownSurvey, type Survey } from './survey';

export interface Request {
  doms: DomKind[];
  global: Win;
  lists: boolean;
  patcher: Patcher;
  installation: Installation;
  giveWayTo: Mark['giveWayTo'];
  /** Begins again, once another DOM has loaded on top of this one. */
  restart(): void;
}

function layPatches(request: Request, survey: Survey, adapter: Adapter, realm: Realm): void {
  const { global, lists, patcher, installation, giveWayTo, restart } = request;
  const { dom } = realm;
  function onListen(type: unknown): void {
    if (realm.isInstalled) for (const arrival of survey.awaited!) arrival.onListen(type, request);
  }
  const installing = { patcher, realm, global, lists, onListen, restart };
  const isComplete = adapter.patch(installing);
  survey.repairs!.forEach((repair) => repair.patch?.(installing));
  leaveMark(patcher, global, {
    installation,
    diagnose: () => report(survey),
    isComplete,
    // An installation that has not patched `addEventListener` misses an arrival.
    isCurrent: () =>
      (attempt(() => dom.windowOf(global.document)) || dom.window) === dom.window &&
      !isOutdated(survey, global),
    giveWayTo,
  });
  realm.isInstalled = true;
  patcher.onUndo(() => {
    realm.isInstalled = false;
  });
}

/** Returns the survey as it stands afterwards. */
export function apply(request: Request, survey: Survey): Survey {
  const { global, lists, patcher } = request;
  const { adapter, realm, found, blocked } = survey;
  const isWorthIt = found.length ? blocked.length < found.length : lists;
  if (!adapter || !realm || !isWorthIt) return survey;

  const before = checkBasics(realm.dom.window);
  try {
    layPatches(request, survey, adapter, realm);
  } catch {
    // A frozen prototype, most likely. The page must go on as it would have without us.
    patcher.undo();
    survey.blocked = found;
    return survey;
  }
  const after = checkBasics(realm.dom.window);
  if (after.every((works, index) => works || !before[index])) return survey;
  patcher.undo();
  return keepSurvey(request.doms, global, unknownSurvey(global));
}
