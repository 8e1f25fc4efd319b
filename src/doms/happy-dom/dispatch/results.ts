// What the result of an `on…` handler means. happy-dom ignores it, and calls fields that are no handlers.
import { blocksScrolling } from '../../../listeners/options';
import { getterOf, has, prototypeOf, read } from '../../../support/objects';
import { eventTypeOf, fieldsOf } from '../internals';
import type { Repaired } from '../windows';
import { handlersOf } from './handlers';

/** happy-dom has members for these, and browsers have none. */
const NO_HANDLER = /^on(focus(in|out)|composition\w+|webkit(animation|transition)\w+)$/;
const OF_DOCUMENTS =
  /^on(freeze|pointerlock\w+|prerenderingchange|readystatechange|resume|visibilitychange)$/;
const OF_NODES = /^on((before)?(copy|cut|paste)|(webkit)?fullscreen\w+)$/;
const OF_WINDOWS =
  /^on((after|before)print|(hash|language)change|message(error)?|o(ff|n)line|page(hide|show)|popstate|rejectionhandled|storage|unhandledrejection|unload)$/;

/** The other targets that have handlers, and their names. */
const INTERFACES: Record<string, RegExp> = {
  AbortSignal: /^onabort$/,
  FileReader: /^on(abort|error|load(start|end)?|progress)$/,
  MediaQueryList: /^onchange$/,
  ShadowRoot: /^onslotchange$/,
  XMLHttpRequest: /^on(abort|error|load(start|end)?|progress|readystatechange|timeout)$/,
};

/** For a name that happy-dom has no accessor for. A class's own field or method would hide a browser's. */
const isAssigned = (target: EventTarget, name: string): boolean =>
  has(target, name) && !getterOf(prototypeOf(target)!, name);

/** Whether a browser would call this member of the target. */
function isHandler(repaired: Repaired, target: EventTarget, name: string): boolean {
  const { keys, originals, window, global } = repaired;
  if (NO_HANDLER.test(name)) return false;
  const nodeType = fieldsOf(target)[keys.nodeType];
  const isKnown = originals.handlerNames.has(name);
  if (nodeType === 9) return isKnown;
  if (target === global) {
    return OF_WINDOWS.test(name) || (isKnown && !OF_DOCUMENTS.test(name) && !OF_NODES.test(name));
  }
  if (nodeType === 1) {
    if (handlersOf(keys, target)?.has(name)) return true;
    return isKnown && !OF_DOCUMENTS.test(name) && isAssigned(target, name);
  }
  return Object.keys(INTERFACES).some((each) => {
    const kind = read(window, each);
    return INTERFACES[each]!.test(name) && typeof kind === 'function' && target instanceof kind;
  });
}

/** https://dom.spec.whatwg.org/#default-passive-value */
const isPassive = (
  { keys, markup, global }: Repaired,
  target: EventTarget,
  type: string,
): boolean =>
  blocksScrolling(type) &&
  (target === global ||
    fieldsOf(target)[keys.nodeType] === 9 ||
    /^(html|body)$/.test(markup.nameOf(target)));

/** https://html.spec.whatwg.org/#the-event-handler-processing-algorithm */
export function isCancelledBy(
  repaired: Repaired,
  target: EventTarget,
  event: Event,
  result: unknown,
): boolean {
  if (typeof result !== 'boolean') return false;
  const type = eventTypeOf(repaired.keys, event);
  const isError = type === 'error' && event instanceof repaired.window.ErrorEvent;
  if (isError && target === repaired.global) return result;
  if (result || type === 'beforeunload' || isPassive(repaired, target, type)) return false;
  return isHandler(repaired, target, 'on' + type);
}
