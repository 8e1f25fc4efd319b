import { DEFECTS } from '../repairs';
import { includes } from '../support/arrays';
import type { Survey } from './survey';

/** What `diagnose` says of one defect. */
export interface Diagnosis {
  name: string;
  /** One sentence. */
  description: string;
  status: 'absent' | 'present' | 'repaired' | 'unrepairable';
}

function statusOf({ found, blocked, realm }: Survey, name: string): Diagnosis['status'] {
  if (!includes(found, name)) return 'absent';
  if (includes(blocked, name)) return 'unrepairable';
  return realm?.isInstalled ? 'repaired' : 'present';
}

export const report = (survey: Survey): Diagnosis[] =>
  DEFECTS.map(({ name, description }) => ({ name, description, status: statusOf(survey, name) }));
