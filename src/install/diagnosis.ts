import { REPAIRS } from '../repairs';
import type { Repair } from '../repairs/repair';
import { includes } from '../support/arrays';
import type { Survey } from './survey';

/** What `diagnose` says of one defect. */
export interface Diagnosis {
  name: string;
  /** One sentence. */
  description: string;
  status: 'absent' | 'present' | 'repaired' | 'unrepairable';
}

function statusOf({ found, blocked, realm }: Survey, repair: Repair): Diagnosis['status'] {
  if (!includes(found, repair)) return 'absent';
  if (includes(blocked, repair)) return 'unrepairable';
  return realm?.isInstalled ? 'repaired' : 'present';
}

export const report = (survey: Survey): Diagnosis[] =>
  REPAIRS.map((repair) => ({
    name: repair.name,
    description: repair.description,
    status: statusOf(survey, repair),
  }));
