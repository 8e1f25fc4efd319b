import type { ViewRules } from './types';

export const createViewRules = (): ViewRules => ({
  follow: [],
  followPath: [],
  checkEnd: [],
  leaveAlone: [],
  keepInTree: [],
  composedOf: (event) => event.composed,
  cancelBubbleOf: (event) => event.cancelBubble,
  composedByDom: () => undefined,
  ownsMember: () => false,
  coversFiredEvents: false,
  retargetsAtWindow: false,
  retargetsTouches: false,
  keepsStops: false,
});
