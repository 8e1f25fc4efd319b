import type { Dom } from '../../core/dom';
import type { Repairs } from '../adapter';
import { assignedElements } from './assigned-elements';
import { shadowFocus } from './focus';
import { inputEvent } from './input-event';

export const nativeRepairs = (dom: Dom): Repairs => ({
  slots: assignedElements(dom.window),
  'shadow-focus': shadowFocus(dom),
  'input-event': inputEvent(dom),
});
