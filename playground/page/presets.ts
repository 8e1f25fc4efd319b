// The worked examples. The page opens on the first.
import type { Plan } from '../types';

export interface Preset {
  title: string;
  lesson: string;
  plan: Plan;
  /** The rows of the table that the lesson is about. */
  watch: string[];
}

export const PRESETS: [Preset, ...Preset[]] = [
  {
    title: 'A list that cuts the path',
    lesson:
      'With the polyfill an event can have a list of related targets: here, outside and card-slot. ' +
      'Seen from the document, bold and card-slot are both just card, so the event stays inside card. ' +
      'Lists are not in the DOM Standard.',
    plan: { target: 'bold', related: ['outside', 'card-slot'], bubbles: true, composed: true },
    watch: ['card#root'],
  },
  {
    title: 'A capture listener on a host',
    lesson:
      'From outside, the host dialog is the target in place of ok, so it hears even this event, ' +
      'which does not bubble. Its capture listener must run before the listeners of ok. ' +
      'Old browsers run it after them.',
    plan: { target: 'ok', related: [], bubbles: false, composed: true },
    watch: ['dialog, capture'],
  },
  {
    title: 'A closed tree',
    lesson:
      'The button italic is in the closed tree of toolbar, so from outside composedPath() starts at ' +
      'toolbar. The tree of card is open: it changes the target, but hides none of the path.',
    plan: { target: 'italic', related: [], bubbles: true, composed: true },
    watch: ['toolbar#root', 'toolbar', 'card'],
  },
  {
    title: 'A slot',
    lesson:
      'The button choice is a child of dialog, shown in a slot. Its event passes through the shadow tree, ' +
      'but choice is not hidden in that tree, so every listener sees it as the target.',
    plan: { target: 'choice', related: [], bubbles: true, composed: true },
    watch: ['dialog-slot', 'dialog'],
  },
];
