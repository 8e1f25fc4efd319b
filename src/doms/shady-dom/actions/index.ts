// The engine sees one flat tree, so its forms and labels find controls across roots.
import { isDetached, type Dom, type Methods } from '../../../core/dom';
import { watch } from '../../../delivery/sentinels';
import { last } from '../../../support/arrays';
import { createElement } from '../../../support/create';
import { ownerOf } from '../../../support/objects';
import type { Installing, Repair } from '../../adapter';
import { attachShadow } from '../internals';
import { enginePath } from '../trees';
import { resetAlone, submitAlone } from './forms';
import { cancelledByUs, inOwnScope, overrule, overruleActions } from './overrule';

function patchFormMethod({ patcher, realm, global }: Installing, name: string): void {
  const { prototype } = global.HTMLFormElement;
  if (!(name in prototype)) return;
  patcher.method<(this: HTMLFormElement, ...parameters: Element[]) => void>(
    prototype,
    name,
    (original) =>
      function (...parameters) {
        const call = (): void => inOwnScope(realm.dom, () => original.apply(this, parameters));
        // The window hears no other form's events. The engine refuses what is no form.
        const isOurs =
          prototype.isPrototypeOf(this) && last(enginePath(realm.dom, this)) === realm.dom.window;
        if (!realm.isInstalled || !isOurs) call();
        else if (name === 'reset') resetAlone(this, call);
        else submitAlone(this, parameters[0], call);
      },
  );
}

/** Every `dispatchEvent` of the page's ends in this one. */
function patchDispatch(installing: Installing): void {
  const { dom } = installing.realm;
  installing.patcher.method<Methods['dispatchEvent']>(
    dom.engine,
    'dispatchEvent',
    (original) => (target, event) =>
      inOwnScope(dom, () => {
        // The window will not hear a click that has been stopped already.
        if (event.type === 'click' && event.cancelBubble) overrule(installing, target, event);
        return original(target, event);
      }) || !!cancelledByUs.get(event),
  );
}

function patch(installing: Installing): void {
  const { patcher, realm, global } = installing;
  const { dom } = realm;
  overruleActions(installing);
  patchFormMethod(installing, 'reset');
  patchFormMethod(installing, 'requestSubmit');
  patcher.method<HTMLElement['click']>(
    ownerOf(global.HTMLElement.prototype, 'click')!,
    'click',
    (original) =>
      function (this: HTMLElement) {
        // No sentinel of the window's will meet a click in a detached tree.
        const letGo =
          realm.isInstalled &&
          isDetached(this) &&
          watch(realm, last(enginePath(dom, this))!, 'click');
        inOwnScope(dom, () => original.call(this));
        if (letGo) letGo();
      },
  );
  patchDispatch(installing);
}

export const defaultActions = ({ window: { document }, emulation }: Dom): Repair => ({
  probe() {
    const host = createElement(document, 'form').appendChild(createElement(document));
    const input = createElement(document, 'input') as HTMLInputElement;
    attachShadow(host, 'open').appendChild(input);
    emulation!.settle();
    return !!input.form;
  },
  patch,
});
