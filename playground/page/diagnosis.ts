// Shows diagnose(), as a table and as text for a bug report.
import { add, byId } from '../support';
import type { Diagnosis } from '../types';

/** The package's version, which the build writes in. */
declare const VERSION: string;

const WORST_FIRST: Diagnosis['status'][] = ['unrepairable', 'present', 'repaired', 'absent'];

/** Not by sort(), which in old engines shuffles equal items. */
function worstFirst(diagnoses: Diagnosis[]): Diagnosis[] {
  return WORST_FIRST.reduce<Diagnosis[]>(
    (sorted, status) => sorted.concat(diagnoses.filter((one) => one.status === status)),
    [],
  );
}

function tally(diagnoses: Diagnosis[], isShady: boolean): string {
  const found = diagnoses.filter(({ status }) => status !== 'absent').length;
  const subject = isShady ? 'With ShadyDOM, this browser' : 'This browser';
  return `${subject} has ${found} of the ${diagnoses.length} known defects.`;
}

export function showDiagnosis(diagnoses: Diagnosis[], isShady: boolean): void {
  const body = byId('defects');
  body.textContent = '';
  for (const { name, status, description } of worstFirst(diagnoses)) {
    const row = add(body, 'tr');
    row.className = status;
    [name, status, description].forEach((text) => add(row, 'td', text));
  }
  byId('tally').textContent = tally(diagnoses, isShady);
}

export function reportOf(diagnoses: Diagnosis[], isShady: boolean): string {
  return [`shadow-retarget ${VERSION}`, navigator.userAgent, tally(diagnoses, isShady), '']
    .concat(worstFirst(diagnoses).map(({ name, status }) => `- ${name}: ${status}`))
    .join('\n');
}
