// The row of examples, and the lesson of the one that is shown.
import { add, all, byId } from '../support';
import { PRESETS, type Preset } from './presets';

export function addPresetButtons(choose: (preset: Preset) => void): void {
  PRESETS.forEach((preset) => {
    add(byId('presets'), 'button', preset.title).onclick = () => choose(preset);
  });
}

export function markPreset(preset: Preset | undefined): void {
  all('#presets button').forEach((button, index) => {
    button.setAttribute('aria-pressed', String(PRESETS[index] === preset));
  });
  byId('lesson').textContent = preset?.lesson ?? '';
}
