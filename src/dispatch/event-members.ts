// The members through which an event shows our answers. The polyfill lays them on prototypes; an
// event that does not inherit them is lent its own.
import { createPatch, type Member, type Members, type Patch, type Undos } from '../support/members';
import {
  attempt,
  getOwnPropertyDescriptor,
  getOwnPropertyNames,
  getPrototypeOf,
  has,
  weakMap,
} from '../support/objects';
import {
  composedPath,
  currentTarget,
  eitherTarget,
  eventPhase,
  relatedTarget,
  target,
  viewOf,
  type Answer,
} from './answers';
import { unveiled } from './engine-values';
import { dispatchOf, placeTouches, stack, touchPlaces } from './state';

/** Gives us the chance to join a dispatch before we answer for it. */
type Join = (subject: Event) => unknown;

const ourComposedPaths = /* @__PURE__ */ weakMap<object, boolean>();

/** Lays an answer over the member of that name, if the holder has it or it is `composedPath`. */
function patchAnswer(
  patch: Patch,
  holder: Members,
  name: string,
  answer: Answer,
  join?: Join,
): void {
  const isMethod = name === 'composedPath';
  if (!isMethod && !(name in holder)) return;
  patch(holder, name, isMethod ? 'value' : 'get', (original) => {
    const member = function (this: Event): unknown {
      let value;
      if (this !== unveiled) {
        if (join) join(this);
        value = answer(this);
      }
      if (value !== undefined) return value;
      // Engines that we join may keep a path after dispatch, or have none.
      return !original ||
        (answer === composedPath && join && this.eventPhase === 0 && (isMethod || !this.target))
        ? []
        : original.call(this);
    };
    if (isMethod) ourComposedPaths.set(member, true);
    return member;
  });
}

/** Whether the page has put its own member of this name on the event, or in the event's class. */
function isOverridden(event: object, name: string): unknown {
  const own = getOwnPropertyDescriptor(event, name);
  // What another copy of this library has lent is hidden, and is a getter or the method.
  if (own) return own.enumerable || !(own.get || name === 'composedPath');
  let owner = event;
  while (owner && !has(owner, name)) owner = getPrototypeOf(owner);
  return owner && !has(owner, 'initEvent') && !has(owner, '__shady_sourceProto');
}

export function patchRelatedTarget(patch: Patch, holder: object, join?: Join): void {
  patchAnswer(patch, holder, 'relatedTarget', relatedTarget, join);
  patchAnswer(patch, holder, 'toElement', eitherTarget('toElement'), join);
  patchAnswer(patch, holder, 'fromElement', eitherTarget('fromElement'), join);
}

export function patchTouchTarget(patch: Patch, holder: object, join?: Join): void {
  const touchTarget: Answer = (touch) => {
    stack.forEach(placeTouches);
    const place = touchPlaces.get(touch as unknown as Touch);
    const view = place && viewOf(place[0]);
    return view && (view.touched[place[1]] || null);
  };
  patchAnswer(patch, holder, 'target', touchTarget, join);
}

export function patchEventMembers(patch: Patch, holder: Members, join?: Join): void {
  const answers: Record<string, Answer> = {
    target,
    srcElement: target,
    currentTarget,
    eventPhase,
    composedPath,
    // Old Chromium's name for the same.
    path: composedPath,
  };
  getOwnPropertyNames(answers).forEach((name) => {
    if (has(holder, 'initEvent') || !isOverridden(holder, name))
      patchAnswer(patch, holder, name, answers[name]!, join);
  });

  // Captured, so that a spy on the method counts only the page's calls.
  const { stopPropagation } = holder;
  const stop =
    (immediately: boolean) =>
    (original: Member): Member =>
      function (this: Event) {
        const dispatch = dispatchOf(this);
        original.call(this);
        if (dispatch && immediately) dispatch.stoppedImmediately = true;
        // We learn of stops from `cancelBubble`, which happy-dom and old WebKit keep apart from them.
        if (!this.cancelBubble && immediately) stopPropagation.call(this);
        this.cancelBubble ||= true;
      };
  patch(holder, 'stopPropagation', 'value', stop(false));
  patch(holder, 'stopImmediatePropagation', 'value', stop(true));

  // The engine knows at most whether the listener that it called is passive.
  patch(
    holder,
    'preventDefault',
    'value',
    (original) =>
      function (this: Event) {
        const dispatch = dispatchOf(this);
        if (!(dispatch && dispatch.running && dispatch.running.passive)) original.call(this);
      },
  );
}

/**
 * Gives an event our members unless it has them, and returns what takes them back. Hidden members
 * of its own drop out of `for…in`, so listeners that are `thePages` get them from a prototype.
 */
export function lendMembers(event: Members, thePages?: boolean): Undos {
  const undos: Undos = [];
  if (event.composedPath && ourComposedPaths.get(event.composedPath)) return undos;
  const prototype = getPrototypeOf(event);
  const holder = thePages ? Object.create(prototype) : event;
  const patch = createPatch(undos, !thePages);
  patchEventMembers(patch, holder);
  if ('view' in event) patchRelatedTarget(patch, holder);
  if (!thePages) return undos;
  attempt(() => (event.__proto__ = holder));
  return [() => (event.__proto__ = prototype)];
}
