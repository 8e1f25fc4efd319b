// The members through which an event shows our answers. The polyfill lays them on prototypes; an
// event that does not inherit them is lent its own.
import { createPatch, type Member, type Members, type Patch, type Undos } from '../support/members';
import { weakMap } from '../support/objects';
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
  patch(
    holder,
    name,
    isMethod ? 'value' : 'get',
    (original) =>
      function (this: Event) {
        let value;
        if (this !== unveiled) {
          if (join) join(this);
          value = answer(this);
        }
        if (value !== undefined) return value;
        // Engines that we join may keep a path after dispatch, or have none.
        return !original ||
          (answer === composedPath && join && !this.eventPhase && (isMethod || !this.target))
          ? []
          : original.call(this);
      },
  );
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
  patchAnswer(patch, holder, 'target', target, join);
  patchAnswer(patch, holder, 'srcElement', target, join);
  patchAnswer(patch, holder, 'currentTarget', currentTarget, join);
  patchAnswer(patch, holder, 'eventPhase', eventPhase, join);
  patchAnswer(patch, holder, 'composedPath', composedPath, join);
  // Old Chromium's name for the same.
  patchAnswer(patch, holder, 'path', composedPath, join);
  ourComposedPaths.set(holder.composedPath, true);

  const stop =
    (immediately: boolean) =>
    (original: Member): Member =>
      function (this: Event) {
        const dispatch = dispatchOf(this);
        original.call(this);
        if (dispatch && immediately) dispatch.stoppedImmediately = true;
        // We learn of stops from `cancelBubble`, which old WebKit keeps apart from them.
        if (immediately) this.stopPropagation();
        else this.cancelBubble ||= true;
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

/** Gives an event our members unless it has them, and returns what takes them back. */
export function lendMembers(event: Members): Undos {
  const undos: Undos = [];
  if (!event.composedPath || !ourComposedPaths.get(event.composedPath)) {
    const patch = createPatch(undos, true);
    patchEventMembers(patch, event);
    if ('view' in event) patchRelatedTarget(patch, event);
  }
  return undos;
}
