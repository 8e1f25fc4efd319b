import type { Host } from '../../core/host';
import type { Repairs } from '../adapter';
import { assignedElements } from './assigned-elements';
import { shadowFocus } from './focus';
import { inputEvent } from './input-event';

export const nativeRepairs = (host: Host): Repairs => ({
  slots: assignedElements(host.window),
  'shadow-focus': shadowFocus(host),
  'input-event': inputEvent(host),
});
