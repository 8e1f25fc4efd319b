// Loads the two frames.
import { byId } from '../support';
import type { Diagnosis, Stage } from '../types';

export interface Frames {
  bare: Stage;
  repaired: Stage;
  /** The frame that is shown, which holds the repaired stage. */
  shown: HTMLIFrameElement;
  diagnoses: Diagnosis[];
}

type Loaded = (stage: Stage, frame: HTMLIFrameElement) => void;

function loadFrame(hasPolyfill: boolean, isShady: boolean, then: Loaded): void {
  const frame = document.createElement('iframe');
  frame.title = hasPolyfill ? 'Shadow trees' : 'Shadow trees without the polyfill';
  frame.className = hasPolyfill ? '' : 'bare';
  frame.src = `stage.html?${hasPolyfill ? 'polyfill' : ''}${isShady ? '&shady' : ''}`;
  frame.onload = () => {
    const stage = frame.contentWindow?.Stage;
    if (stage) then(stage, frame);
    else byId('summary').textContent = 'The boxes could not be drawn in this browser.';
  };
  byId('stages').appendChild(frame);
}

/** Fonts differ, and a frame that scrolled would slide from under the drawing of the path. */
function fitTo(stage: Stage): void {
  const { top, height } = stage.entryNamed('window').box.getBoundingClientRect();
  byId('stage').style.height = `${Math.ceil(height + 2 * top)}px`;
}

/** Replaces any earlier frames, since ShadyDOM cannot be taken out of a window. */
export function loadFrames(isShady: boolean, then: (frames: Frames) => void): void {
  byId('stages').textContent = '';
  loadFrame(false, isShady, (bare) =>
    loadFrame(true, isShady, (repaired, shown) => {
      const diagnoses = shown.contentWindow?.ShadowRetarget?.diagnose() ?? [];
      fitTo(repaired);
      then({ bare, repaired, shown, diagnoses });
    }),
  );
}
