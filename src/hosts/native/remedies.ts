import type { Host } from '../../core/host';
import type { Remedies } from '../adapter';
import { assignedElements } from './assigned-elements';
import { inputEvent } from './input-event';

export const nativeRemedies = (host: Host): Remedies => ({
  slots: assignedElements(host.window),
  'input-event': inputEvent(host),
});
