import type { ViewRules } from '../core/records';

export const createViewRules = (): ViewRules => ({
  follow: [],
  followPath: [],
  checkEnd: [],
  leaveAlone: [],
  keepInTree: [],
  composedOf: (event) => event.composed,
  cancelBubbleOf: (event) => event.cancelBubble,
  coversFiredEvents: false,
  retargetsAtWindow: false,
  retargetsTouches: false,
  keepsStops: false,
});
