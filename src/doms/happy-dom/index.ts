import type { Win } from '../../core/dom';
import { watch } from '../../delivery/sentinels';
import type { Adapter, DomKind } from '../adapter';
import { warnOfDefects } from '../warning';
import { holderOf } from './dispatch/originals';
import { createHappyDom } from './dom';
import { fieldsOf, keysOf, ownWindow } from './internals';
import { patchHappyDom } from './patch';
import { happyRepairs } from './repairs';
import { releaseFinishedWindows } from './share';

function adapt(window: Win): Adapter | undefined {
  const keys = keysOf(window.document);
  if (!keys) return undefined;
  // Before the probes, which would take an earlier copy's patches for happy-dom's own members.
  releaseFinishedWindows(holderOf(window), ownWindow(keys, window.document)!);
  return {
    dom: createHappyDom(window, keys),
    repairs: happyRepairs(window, keys),
    attachShadow: (element, mode) => element.attachShadow({ mode }),
    configure(realm) {
      const { views, listeners, dom } = realm;
      // The ponyfill must meet an event in time, as happy-dom takes none through a slot.
      listeners.onAdd.push(({ type, onRemove }) => {
        onRemove.push(watch(realm, dom.window.document, type));
      });
      views.composedOf = (event) => !!fieldsOf(event)[keys.composed];
      views.cancelBubbleOf = (event) => !!fieldsOf(event)[keys.propagationStopped];
    },
    patch: (installing) => patchHappyDom(installing, keys),
  };
}

export const happyDom: DomKind = {
  adapt,
  onStandDown(window, defects) {
    // Versions that we cannot repair have this too. A frame's window does not.
    const isHappyDom = 'happyDOM' in window || !!keysOf(window.document);
    if (isHappyDom) warnOfDefects(window, defects, 'happy-dom', '15 to 21');
  },
};
