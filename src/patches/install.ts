import { Defect, type Realm } from '../dispatch/realm';
import { noteRoot } from '../hosts/dom-tree';
import type { Win } from '../hosts/host';
import { usesShadyDom } from '../hosts/shady-dom';
import {
  globalWindow,
  MARK,
  probeRealm,
  realmOf,
  report,
  type Diagnosis,
  type Installation,
  type Mark,
} from '../probes/windows';
import { check } from '../support/arguments';
import { createPatch, undoAll, type Undos } from '../support/members';
import { attempt, defineProperty, isObject } from '../support/objects';
import { patchComposed } from './constructors';
import { patchEvents, patchLists } from './events';
import { patchHappyDom } from './happy-dom';
import { methodPatcher } from './methods';
import { patchShadyDom } from './shady-dom';
import { unwrapOnUndo } from './unwrap';

export interface InstallOptions {
  /** `false` leaves out `event.relatedTargets`. An engine without defects is then not touched. */
  relatedTargets?: boolean;
}

/** A window of a browser, of jsdom or of happy-dom. Their types have little in common. */
export interface WindowLike {
  readonly document: unknown;
}

function windowArgument(given: WindowLike | undefined): Win | undefined {
  check(
    given === undefined || attempt(() => given.document && (given as Win).Event),
    'window',
    'a Window of this origin',
  );
  return (given as Win) || globalWindow();
}

/** Returns whether the window's own methods now serve every event, lists included. */
function layPatches(
  undos: Undos,
  win: Win,
  realm: Realm,
  lists: boolean,
  startAgain: () => void,
): unknown {
  if (patchHappyDom(undos, win, realm, lists)) return true;
  const patch = createPatch(undos);
  const { defects, engineParent } = realm;
  const complete = lists || defects & Defect.General;
  const wraps = complete || defects & (Defect.WindowInPath | Defect.WindowCaptureOrder);
  // ShadyDOM, loading after us, ends by listening for blur and then replacing ShadowRoot.
  function onAdd(type: unknown): void {
    if (type !== 'blur' || engineParent || !realm.installed || !usesShadyDom(win)) return;
    patch(win, 'ShadowRoot', 'set', () => (ShadyRoot) => {
      undoAll(undos);
      win.ShadowRoot = ShadyRoot;
      startAgain();
    });
  }
  const patchMethods = methodPatcher(patch, win, realm, wraps ? onAdd : undefined);

  unwrapOnUndo(undos, realm);
  if (engineParent) {
    patchShadyDom(patch, realm, patchMethods);
  } else {
    // A test runner's global object has the methods of the real window, bound.
    realm.holders
      .concat(win === realm.win ? [] : win)
      .forEach((holder) => patchMethods(holder, ''));
    if ((complete || defects & Defect.ClosedPath) && win.ShadowRoot) {
      patch(
        win.Element.prototype,
        'attachShadow',
        'value',
        (original) =>
          function () {
            // eslint-disable-next-line prefer-rest-params -- the engine counts its arguments
            return noteRoot(original.apply(this, arguments as never));
          },
      );
    }
  }
  patchEvents(patch, win, realm);
  if (defects & Defect.Composed) patchComposed(patch, win);
  if (lists) patchLists(patch, win);
  return complete;
}

/**
 * Repairs the events of a window, by default the global one. Where there is none, it does nothing.
 * A window is patched once: while it is, any copy of this library returns the first installation.
 */
export function install(window?: WindowLike, options: InstallOptions = {}): Installation {
  const win = windowArgument(window);
  check(isObject(options), 'options', 'an object');
  const lists = options.relatedTargets !== false;
  const undos: Undos = [];
  const installation: Installation = { repairs: [], uninstall: () => undoAll(undos) };

  function start(): void {
    const realm = probeRealm(win!);
    if (realm.defects ? realm.defects === realm.unrepairable : !lists) return;
    try {
      const mark: Mark = [
        installation,
        () => report(realm),
        layPatches(undos, win!, realm, lists, start),
      ];
      defineProperty(win, MARK, { value: mark, configurable: true });
      undos.push(() => (realm.installed = !delete win![MARK]));
      realm.installed = true;
    } catch {
      // A frozen prototype, most likely. The page must go on as it would have without us.
      undoAll(undos);
      realm.unrepairable = realm.defects;
    }
    installation.repairs = report(realm)
      .filter(({ status }) => status === 'repaired')
      .map(({ name }) => name);
  }

  if (win && win[MARK]) return (win[MARK] as Mark)[0];
  if (win) start();
  return installation;
}

/** Lists every known defect, and how it stands in a window. Patches nothing. */
export function diagnose(window?: WindowLike): Diagnosis[] {
  const win = windowArgument(window);
  return win && win[MARK] ? (win[MARK] as Mark)[1]() : report(win ? realmOf(win) : ({} as Realm));
}
