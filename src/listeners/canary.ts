// `document.open()` erases the listeners of a window and its document without a word to us. Sorting
// would bring them back, so a listener of a private type shows whether they are still there.
import { PRIVATE_TYPE } from '../core/host';
import type { Realm } from './types';

export interface Canary {
  isDead(): boolean;
  remove(): void;
}

export function placeCanary({ host }: Realm, target: EventTarget): Canary | undefined {
  const { window, engine } = host;
  const { document } = window;
  if (target !== window && target !== document) return undefined;
  let root = document.documentElement;
  let isAlive = true;
  const sing = (): void => {
    isAlive = true;
  };
  engine.addEventListener(target, PRIVATE_TYPE, sing, false);
  return {
    isDead() {
      // Optimisation: opening a document replaces its element.
      if (root !== document.documentElement) {
        root = document.documentElement;
        isAlive = false;
        engine.dispatchEvent(target, new window.Event(PRIVATE_TYPE));
      }
      return !isAlive;
    },
    remove: () => engine.removeEventListener(target, PRIVATE_TYPE, sing, false),
  };
}
