// The members through which an event shows our answers. The polyfill lays them on prototypes where
// real input needs them. Any other event that needs them is lent them.
import { NONE, type Win } from '../core/dom';
import { isPonyfill } from '../core/ponyfill-realm';
import type { Realm } from '../core/records';
import { isUIEvent } from '../support/arguments';
import { attempt, has, isInterface, ownerOf, prototypeOf, setPrototype } from '../support/objects';
import { createPatcher, type Patcher } from '../support/patches';
import { weakMap } from '../support/weak-map';
import {
  composedPath,
  currentTarget,
  eventPhase,
  relatedTarget,
  target,
  touchList,
  type Answer,
  type TouchListName,
} from './answers';

/** One object that is being given our members. */
interface Holding {
  realm: Realm;
  patcher: Patcher;
  holder: object;
  /** Whether the member of this name may be replaced. */
  isFree(name: string): boolean;
}

const TOUCH_LISTS: TouchListName[] = ['touches', 'changedTouches', 'targetTouches'];

type Get<Value> = (realm: Realm, event: Event, original: (this: Event) => Value) => Value;

/** V8 keeps the first getter that it sees on an instance, so this one must not hold on to its event. */
const getterMaker =
  <Value>(realm: Realm, get: Get<Value>) =>
  (original: (this: Event) => Value) =>
    function (this: Event): Value {
      return get(realm, this, original);
    };

function layGetter<Value>(
  { realm, patcher, holder, isFree }: Holding,
  name: string,
  get: Get<Value>,
): void {
  if (name in holder && isFree(name)) patcher.getter(holder, name, getterMaker(realm, get));
}

const orEngines =
  <Value>(answer: Answer<Value>): Get<Value> =>
  (realm, event, original) => {
    const value = answer(realm, event);
    return value === undefined ? original.call(event) : value;
  };

/** Old Chromium's name for the path. It keeps that after dispatch, even that of a hidden target. */
const getPath: Get<EventTarget[]> = (realm, event, original) => {
  const path = composedPath(realm, event);
  return path && (path.length || !event.target) ? path : original.call(event);
};

/** `toElement` and `fromElement` each stand for the target or the related target, by the type. */
const getEitherTarget: Get<EventTarget | null> = (realm, event, original) => {
  const value = original.call(event);
  const answer = value === realm.dom.events.target(event) ? target : relatedTarget;
  // Pointer events have neither.
  const seen = value && answer(realm, event);
  return seen === undefined ? value : seen;
};

const touchListGetter =
  (name: TouchListName): Get<TouchList> =>
  (realm, event, original) => {
    const list = original.call(event);
    return list && touchList(realm, event, name, list);
  };

/** We learn of stops from `cancelBubble`, which this engine does not set by itself. */
function layStop({ patcher, holder, isFree, realm }: Holding, name: string): void {
  if (!isFree(name)) return;
  patcher.method<(this: Event) => void>(
    holder,
    name,
    (original) =>
      function () {
        original.call(this);
        realm.dom.events.stopPropagation(this);
      },
  );
}

/** Such an engine heeds the flag only while bubbling, and lets a page take it back. */
function layCancelBubble({ patcher, holder, isFree, realm }: Holding): void {
  const owner = ownerOf(holder, 'cancelBubble');
  const { get, set } = (owner && Object.getOwnPropertyDescriptor(owner, 'cancelBubble')) || {};
  if (!set || !isFree('cancelBubble')) return;
  const { events } = realm.dom;
  patcher.define(holder, 'cancelBubble', {
    get,
    set(this: Event, value: unknown) {
      if (value || events.eventPhase(this) === NONE) set.call(this, value);
      if (value) events.stopPropagation(this);
    },
  });
}

function layEventMembers(holding: Holding): void {
  const { realm, patcher, holder, isFree } = holding;
  layGetter(holding, 'target', orEngines(target));
  layGetter(holding, 'srcElement', orEngines(target));
  layGetter(holding, 'currentTarget', orEngines(currentTarget));
  layGetter(holding, 'eventPhase', orEngines(eventPhase));
  layGetter(holding, 'path', getPath);
  if (isFree('composedPath')) {
    patcher.method<(this: Event) => EventTarget[]>(
      holder,
      'composedPath',
      (original) =>
        function () {
          return composedPath(realm, this) || (original ? original.call(this) : []);
        },
    );
  }
  if (realm.views.keepsStops) {
    layStop(holding, 'stopPropagation');
    layStop(holding, 'stopImmediatePropagation');
    layCancelBubble(holding);
  }
}

function layRelatedTarget(holding: Holding): void {
  layGetter(holding, 'relatedTarget', orEngines(relatedTarget));
  layGetter(holding, 'toElement', getEitherTarget);
  layGetter(holding, 'fromElement', getEitherTarget);
}

function layTouchLists(holding: Holding): void {
  if (!holding.realm.views.retargetsTouches) return;
  for (const name of TOUCH_LISTS) layGetter(holding, name, touchListGetter(name));
}

export function patchEventPrototypes(patcher: Patcher, realm: Realm, window: Win): void {
  const holding = (holder: object): Holding => ({ realm, patcher, holder, isFree: () => true });
  layEventMembers(holding(window.Event.prototype));
  layRelatedTarget(holding(window.MouseEvent.prototype));
  layRelatedTarget(holding(window.FocusEvent.prototype));
  if (window.TouchEvent) layTouchLists(holding(window.TouchEvent.prototype));
  realm.patchedPrototype = window.Event.prototype;
  patcher.onUndo(() => {
    realm.patchedPrototype = undefined;
  });
}

export const hasMembers = (realm: Realm, event: Event): boolean =>
  !!realm.patchedPrototype && realm.patchedPrototype.isPrototypeOf(event);

/** Whether the page has put its own member of this name on the object, or in its class. */
function isThePages(realm: Realm, object: object, name: string): boolean {
  const owner = ownerOf(object, name);
  if (!owner || realm.dom.emulation?.ownsMember(owner, name)) return false;
  if (owner !== object) return !isInterface(owner) && !has(owner, 'initEvent');
  // What a copy of this library has lent is hidden, and is a getter or the method.
  const { enumerable, get } = Object.getOwnPropertyDescriptor(object, name)!;
  return enumerable || !(get || name === 'composedPath');
}

function layAllMembers(realm: Realm, patcher: Patcher, holder: object): void {
  const isFree = (name: string): boolean => !isThePages(realm, holder, name);
  const holding = { realm, patcher, holder, isFree };
  layEventMembers(holding);
  if (!isUIEvent(holder)) return;
  layRelatedTarget(holding);
  if (!isPonyfill(realm)) layTouchLists(holding);
}

/** Gives an event our members as hidden ones of its own, and returns what takes them back. */
export function lendOwnMembers(realm: Realm, event: Event): () => void {
  const patcher = createPatcher('instances');
  if (!hasMembers(realm, event)) layAllMembers(realm, patcher, event);
  return patcher.undo;
}

const keepers = /* @__PURE__ */ weakMap<Event, Realm>();

/** For an event that the engine would go on showing wrongly after its dispatch. */
export function giveOwnMembers(realm: Realm, event: Event): void {
  if (hasMembers(realm, event) || keepers.get(event) === realm) return;
  keepers.set(event, realm);
  lendOwnMembers(realm, event);
}

interface Loan {
  realm: Realm;
  prototype: object;
}

const loans = /* @__PURE__ */ weakMap<object, Loan>();

/** The same by way of a prototype, for the page's listeners: hidden members drop out of `for…in`. */
export function lendPrototype(realm: Realm, event: Event): () => void {
  const original = prototypeOf(event)!;
  let loan = loans.get(original);
  if (loan?.realm !== realm) {
    const constructor = { value: original.constructor, writable: true, configurable: true };
    loan = { realm, prototype: Object.create(original, { constructor }) };
    layAllMembers(realm, createPatcher('prototypes'), loan.prototype);
    loans.set(original, loan);
  }
  const { prototype } = loan;
  attempt(() => setPrototype(event, prototype));
  return () => attempt(() => setPrototype(event, original));
}
