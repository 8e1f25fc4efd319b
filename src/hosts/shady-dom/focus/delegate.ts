// https://html.spec.whatwg.org/#get-the-focusable-area, for a host that delegates its focus.
import type { Host } from '../../../core/host';
import { includes } from '../../../support/arrays';
import { read } from '../../../support/objects';
import { weakMap } from '../../../support/weak-map';
import { nameOf } from '../../controls';
import { NATIVE, noteOf } from '../internals';
import { chain, descendantsOf } from '../trees';

export const delegatingHosts = /* @__PURE__ */ weakMap<EventTarget, boolean>();

export const focusedIn = ({ window }: Host): HTMLElement =>
  read(window.document, NATIVE + 'activeElement') as HTMLElement;

/** Past a component's own `focus`. */
export const focus = (element: HTMLElement, options?: FocusOptions): void =>
  ((read(element, NATIVE + 'focus') as HTMLElement['focus']) || element.focus).call(
    element,
    options,
  );

/** By its markup. Only trying shows whether it is also enabled, and rendered. */
export function mayTakeFocus(target: EventTarget): boolean {
  const element = target as HTMLElement;
  if (element.nodeType !== 1) return false;
  const name = nameOf(element);
  return (
    !!delegatingHosts.get(element) ||
    element.hasAttribute('tabindex') ||
    element.isContentEditable ||
    // Some engines give every `a`, and every slot, an index.
    (name === 'a' ? element.hasAttribute('href') : name !== 'slot' && element.tabIndex >= 0)
  );
}

/** Returns whether the focus was inside already, or has moved. */
export function delegateFocus(
  host: Host,
  shadowHost: EventTarget,
  options?: FocusOptions,
): boolean {
  const before = focusedIn(host);
  const around = chain<EventTarget>(before, (node) => host.parentOf(node) || host.hostOf(node));
  if (includes(around.slice(1), shadowHost)) return true;
  const candidates = descendantsOf(noteOf(shadowHost).root!).filter(mayTakeFocus);
  return candidates
    .filter((element) => element.hasAttribute('autofocus'))
    .concat(candidates)
    .some((element) => {
      focus(element as HTMLElement, options);
      return focusedIn(host) !== before;
    });
}
