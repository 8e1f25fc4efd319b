// Notices ShadyDOM loading after us. The native entry has this much of the folder.
import { write } from '../../support/objects';
import type { Arrival, DomKind } from '../adapter';
import { shadyDomOf } from './internals';

/** It ends by listening for blur, and then replacing `ShadowRoot`. */
export const arrival: Arrival = {
  isLoaded: (window) => !!shadyDomOf(window),
  onListen(type, { patcher, global, restart }) {
    if (type !== 'blur' || !shadyDomOf(global)) return;
    const { ShadowRoot } = global;
    patcher.define(global, 'ShadowRoot', {
      get: () => ShadowRoot,
      set(value: unknown) {
        patcher.undo();
        write(global, 'ShadowRoot', value);
        restart();
      },
    });
  },
};

export const shadyArrival: DomKind = { arrival };
