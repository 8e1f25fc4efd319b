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

export interface Loaded {
  /** The diagnosis needs only the polyfill, so it is there even where the trees are not. */
  findings: Findings | undefined;
  /** The frames, or a sentence that says why there are none. */
  frames: Frames | string;
}

function loadFrame(
  hasPolyfill: boolean,
  isShady: boolean,
  then: (frame: HTMLIFrameElement) => void,
): void {
  const frame = document.createElement('iframe');
  frame.title = hasPolyfill ? 'Shadow trees' : 'Shadow trees without the polyfill';
  frame.className = hasPolyfill ? '' : 'bare';
  frame.src = `stage.html?${hasPolyfill ? 'polyfill' : ''}${isShady ? '&shady' : ''}`;
  frame.onload = () => then(frame);
  byId('stages').appendChild(frame);
}

/** Null if the frame has some other page than ours. */
function viewOf({ contentWindow }: HTMLIFrameElement): Window | null {
  try {
    return contentWindow?.missingFiles ? contentWindow : null;
  } catch {
    // The browser's own error page is of another origin, and so is every page of a file: address.
    return null;
  }
}

/** A script can arrive and not run: the engine is too old, or a host sent a page in its place. */
function failureIn(view: Window | null, hasPolyfill: boolean, isShady: boolean): string {
  if (!view) return 'Could not load stage.html.';
  if (view.missingFiles?.length) return `Could not load ${view.missingFiles.join(', ')}.`;
  if (hasPolyfill && !view.ShadowRetarget) return 'Could not run vendor/shadow-retarget.min.js.';
  return isShady && !view.ShadyDOM?.inUse ? 'Could not run vendor/webcomponents-sd.js.' : '';
}

/** Fonts differ, and a frame that scrolled would slide from under the drawing of the path. */
function fitTo(stage: Stage): void {
  const { top, height } = stage.entryNamed('window').box.getBoundingClientRect();
  byId('stage').style.height = `${Math.ceil(height + 2 * top)}px`;
}

function framesOf(
  hidden: HTMLIFrameElement,
  shown: HTMLIFrameElement,
  isShady: boolean,
): Frames | string {
  const failure =
    failureIn(viewOf(shown), true, isShady) || failureIn(viewOf(hidden), false, isShady);
  if (failure) return `${failure} There is nothing to compare.`;
  const bare = hidden.contentWindow?.Stage;
  const repaired = shown.contentWindow?.Stage;
  if (!bare || !repaired)
    return 'This browser cannot build the shadow trees. Its diagnosis is below.';
  fitTo(repaired);
  return { bare, repaired, shown };
}

function findingsIn(view: Window | null): Findings | undefined {
  const diagnoses = view?.ShadowRetarget?.diagnose();
  return diagnoses && { diagnoses, isShady: Boolean(view?.ShadyDOM?.inUse) };
}

/** Replaces any earlier frames, since ShadyDOM cannot be taken out of a window. */
export function loadFrames(isShady: boolean, done: (loaded: Loaded) => void): void {
  byId('stages').textContent = '';
  loadFrame(false, isShady, (hidden) =>
    loadFrame(true, isShady, (shown) =>
      done({ findings: findingsIn(viewOf(shown)), frames: framesOf(hidden, shown, isShady) }),
    ),
  );
}
