import type { Win } from '../../../core/dom';
import type { Repair } from '../../adapter';
import { fireEvent } from '../dispatch/dispatch';
import type { Keys } from '../internals';
import { share } from '../share';
import { focusKeysOf } from './internals';
import { patchFocusMembers } from './methods';
import { hasFocusDefect, hasKnownFocus } from './probe';
import { patchQueries } from './selectors';
import { captured } from './steps';
import { noteTabIndexes } from './unreflected';

export const focusRepair = ({ document }: Win, keys: Keys): Repair => ({
  probe: () => hasFocusDefect(document),
  canPatch: () => hasKnownFocus(keys, document),
  patch({ patcher, realm }) {
    const { window } = realm.dom;
    const focusKeys = focusKeysOf(keys, document);
    const { assignedNodes } = window.HTMLSlotElement.prototype;
    captured.set(realm.dom, { keys: focusKeys, assignedNodes, fireEvent });
    // Any shared object that no other patches have for their key would do.
    share({ window, patcher }, window.SVGElement.prototype, (shared) => {
      patchFocusMembers(focusKeys, shared, window);
      noteTabIndexes(keys, shared, window);
      patchQueries(focusKeys, shared, window);
    });
  },
});
