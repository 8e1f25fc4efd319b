// happy-dom's events hold their targets in fields, into which we write what each tree may see.
import type { View } from '../../../core/scopes';
import { read, write } from '../../../support/objects';
import type { Dispatch } from '../../../views/dispatch';
import { retargetTouches } from '../../../views/touches';
import { fieldsOf, type Keys } from '../internals';

export type Show = (view: View<EventTarget>) => void;

const TOUCH_LISTS = ['touches', 'changedTouches', 'targetTouches'];

/** A page may have put a getter or a fixed value in its place, as user-event does. */
const isField = (event: Event, name: string): boolean =>
  !!Object.getOwnPropertyDescriptor(event, name)?.writable;

function touchWriter({ realm: { host }, event }: Dispatch): Show | undefined {
  const touches = host.events.touches(event);
  if (!touches.length) return undefined;
  const names = TOUCH_LISTS.filter((name) => isField(event, name) && read(event, name));
  const lists = names.map((name) => read(event, name) as TouchList);
  return (view) => {
    function targetOf(touch: Touch): EventTarget | null {
      const index = touches.indexOf(touch);
      return index < 0 ? touch.target : view.touchTargets[index] || null;
    }
    lists.forEach((list, index) =>
      write(event, names[index]!, retargetTouches(host.window, list, targetOf)),
    );
  };
}

export function viewWriter(keys: Keys, dispatch: Dispatch): Show {
  const { event, relatedTarget } = dispatch;
  const hasRelatedTarget = !!relatedTarget && isField(event, 'relatedTarget');
  const showTouches = touchWriter(dispatch);
  return (view) => {
    fieldsOf(event)[keys.target] = view.target;
    const related = view.relatedTargets[0] || null;
    if (hasRelatedTarget && related !== (event as MouseEvent).relatedTarget) {
      // Unlike an assignment, this does not throw if a listener has laid a spy on the field.
      Reflect.set(event, 'relatedTarget', related);
    }
    showTouches?.(view);
  };
}
