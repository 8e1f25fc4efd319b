// The form that describes an event of the user's own.
import { add, all, byId } from '../support';
import type { Entry, Plan } from '../types';

const target = byId<HTMLSelectElement>('target');
const bubbles = byId<HTMLInputElement>('bubbles');
const composed = byId<HTMLInputElement>('composed');

function addChoice(name: string): void {
  add(target, 'option', name);
  const label = add(byId('related'), 'label');
  const box = add(label, 'input');
  box.type = 'checkbox';
  box.value = name;
  label.appendChild(document.createTextNode(name));
}

/** Every stage has the same names, so only the first one fills the form. */
export function fillForm(entries: Entry[], plan: Plan): void {
  if (target.length) return;
  entries.filter(({ kind }) => kind !== 'global').forEach(({ name }) => addChoice(name));
  writePlan(plan);
}

export function readPlan(): Plan {
  return {
    target: target.value,
    related: all<HTMLInputElement>('#related :checked').map(({ value }) => value),
    bubbles: bubbles.checked,
    composed: composed.checked,
  };
}

export function writePlan(plan: Plan): void {
  target.value = plan.target;
  bubbles.checked = plan.bubbles;
  composed.checked = plan.composed;
  for (const box of all<HTMLInputElement>('#related input')) {
    box.checked = plan.related.indexOf(box.value) >= 0;
  }
}
