// Shows diagnose(), as a table and as text for a bug report.
import { add, byId } from '../support';
import type { Diagnosis } from '../types';

/** The package's version, which the build writes in. */
declare const VERSION: string;

export interface Findings {
  diagnoses: Diagnosis[];
  isShady: boolean;
}

const WORST_FIRST: Diagnosis['status'][] = ['unrepairable', 'present', 'repaired', 'absent'];

/** Not by sort(), which in old engines shuffles equal items. */
function worstFirst(diagnoses: Diagnosis[]): Diagnosis[] {
  return WORST_FIRST.reduce<Diagnosis[]>(
    (sorted, status) => sorted.concat(diagnoses.filter((one) => one.status === status)),
    [],
  );
}

function tally({ diagnoses, isShady }: Findings): string {
  const found = diagnoses.filter(({ status }) => status !== 'absent').length;
  const subject = isShady ? 'With ShadyDOM, this browser' : 'This browser';
  return `${subject} has ${found} of the ${diagnoses.length} known defects.`;
}

export function clearDiagnosis(): void {
  byId('defects').textContent = byId('tally').textContent = '';
}

export function showDiagnosis(findings: Findings): void {
  const body = byId('defects');
  for (const { name, status, description } of worstFirst(findings.diagnoses)) {
    const row = add(body, 'tr');
    row.className = status;
    [name, status, description].forEach((text) => add(row, 'td', text));
  }
  byId('tally').textContent = tally(findings);
}

export function reportOf(findings: Findings): string {
  return [`shadow-retarget ${VERSION}`, navigator.userAgent, tally(findings), '']
    .concat(worstFirst(findings.diagnoses).map(({ name, status }) => `- ${name}: ${status}`))
    .join('\n');
}
