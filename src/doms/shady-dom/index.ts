import type { Win } from '../../core/dom';
import type { Adapter, DomKind } from '../adapter';
import { inputEvent } from '../native/input-event';
import { defaultActions } from './actions';
import { arrival } from './arrival';
import { delegatesFocus } from './focus';
import { createShadyDom } from './dom';
import { attachShadow, NATIVE, SHADY, shadyDomOf } from './internals';
import { patchShady } from './patch';
import { configureShady } from './rules';
import { slots } from './slots';

export { SHADY };

function adapt(window: Win): Adapter | undefined {
  const shady = shadyDomOf(window);
  const { document } = window;
  // Before 1.3.3 and 2.2.4, it leaves us no way to the engine.
  const isKnown = NATIVE + 'addEventListener' in document && SHADY + 'parentNode' in document;
  if (!shady || !isKnown) return undefined;
  const dom = createShadyDom(window, shady);
  return {
    dom,
    repairs: {
      'default-actions': defaultActions(dom),
      'input-event': inputEvent(dom),
      'shadow-focus': delegatesFocus(dom, shady),
      slots: slots(dom, shady),
    },
    attachShadow,
    configure: configureShady,
    patch: (installing) => patchShady(installing, shady),
  };
}

export const shadyDom: DomKind = { adapt, arrival };
