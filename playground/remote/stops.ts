// The places where a remote control can put the focus.
import { all } from '../support';
import type { Entry, Stage } from '../types';
import type { Area } from './geometry';

export interface Stop {
  element: HTMLElement;
  /** In the page's viewport, even for a box in the frame. */
  area: Area;
  hasFocus: boolean;
}

const CONTROLS = 'button:enabled, input:enabled, select, textarea, [tabindex]';
const CAPTION_HEIGHT = 20;

export function controlStops(): Stop[] {
  return all(CONTROLS)
    .filter((element) => element.offsetWidth > 0)
    .map((element) => {
      // Labels line up in rows and columns, where the small boxes in them do not.
      const label = element.parentElement?.tagName === 'LABEL' ? element.parentElement : element;
      const area = label.getBoundingClientRect();
      return { element, area, hasFocus: element === document.activeElement };
    });
}

/** A host surrounds other stops, so only its caption counts. */
function areaOf({ box, kind }: Entry, frame: Area): Area {
  const { left, top, right, bottom } = box.getBoundingClientRect();
  return {
    left: frame.left + left,
    top: frame.top + top,
    right: frame.left + right,
    bottom: frame.top + (kind === 'host' ? top + CAPTION_HEIGHT : bottom),
  };
}

/** Roots and slots cannot take the focus. The form dispatches at those. */
export function boxStops(stage: Stage, frame: HTMLIFrameElement): Stop[] {
  const focused = document.activeElement === frame ? stage.focusedBox() : null;
  const frameArea = frame.getBoundingClientRect();
  return stage.entries
    .filter(({ kind }) => kind === 'button' || kind === 'host')
    .map((entry) => ({
      element: entry.box,
      area: areaOf(entry, frameArea),
      hasFocus: entry.box === focused,
    }));
}
