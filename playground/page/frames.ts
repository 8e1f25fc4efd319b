// Loads the two frames.
import { byId } from '../support';
import type { Stage } from '../types';
import type { Findings } from './diagnosis';

export interface Frames {
  bare: Stage;
  repaired: Stage;
  /** The frame that is shown, which holds the repaired stage. */
  shown: HTMLIFrameElement;
}

type Loaded = (frame: HTMLIFrameElement) => void;

/** There are no frames where the trees could not be built, but there is still a diagnosis. */
type Done = (findings: Findings, frames?: Frames) => void;

function loadFrame(hasPolyfill: boolean, isShady: boolean, then: Loaded): void {
  const frame = document.createElement('iframe');
  frame.title = hasPolyfill ? 'Shadow trees' : 'Shadow trees without the polyfill';
  frame.className = hasPolyfill ? '' : 'bare';
  frame.src = `stage.html?${hasPolyfill ? 'polyfill' : ''}${isShady ? '&shady' : ''}`;
  frame.onload = () => then(frame);
  byId('stages').appendChild(frame);
}

/** Fonts differ, and a frame that scrolled would slide from under the drawing of the path. */
function fitTo(stage: Stage): void {
  const { top, height } = stage.entryNamed('window').box.getBoundingClientRect();
  byId('stage').style.height = `${Math.ceil(height + 2 * top)}px`;
}

function finish(hidden: HTMLIFrameElement, shown: HTMLIFrameElement, done: Done): void {
  const view = shown.contentWindow;
  const bare = hidden.contentWindow?.Stage;
  const repaired = view?.Stage;
  const diagnoses = view?.ShadowRetarget?.diagnose() ?? [];
  if (repaired) fitTo(repaired);
  done(
    { diagnoses, isShady: Boolean(view?.ShadyDOM?.inUse) },
    bare && repaired && { bare, repaired, shown },
  );
}

/** Replaces any earlier frames, since ShadyDOM cannot be taken out of a window. */
export function loadFrames(isShady: boolean, done: Done): void {
  byId('stages').textContent = '';
  loadFrame(false, isShady, (hidden) =>
    loadFrame(true, isShady, (shown) => finish(hidden, shown, done)),
  );
}
