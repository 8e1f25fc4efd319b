// The engine sees one flat tree, so its forms and labels find controls across roots.
import type { Host, Methods } from '../../../core/host';
import { createElement } from '../../../support/create';
import { ownerOf } from '../../../support/objects';
import type { Installing, Repair } from '../../adapter';
import { attachShadow } from '../internals';
import { cancelledByUs, inOwnScope, overrule, overruleActions } from './overrule';
import { withoutStrangers } from './perform';

function patchFormMethod({ patcher, realm, global }: Installing, name: string, type: string): void {
  const { prototype } = global.HTMLFormElement;
  if (!(name in prototype)) return;
  patcher.method<(this: HTMLFormElement, ...parameters: unknown[]) => void>(
    prototype,
    name,
    (original) =>
      function (...parameters) {
        const call = (): void => inOwnScope(realm.host, () => original.apply(this, parameters));
        if (realm.isInstalled) withoutStrangers(this, type, call);
        else call();
      },
  );
}

/** Every `dispatchEvent` of the page's ends in this one. */
function patchDispatch(installing: Installing): void {
  const { host } = installing.realm;
  installing.patcher.method<Methods['dispatchEvent']>(
    host.engine,
    'dispatchEvent',
    (original) => (target, event) =>
      inOwnScope(host, () => {
        // The window will not hear a click that has been stopped already.
        if (event.type === 'click' && event.cancelBubble) overrule(installing, target, event);
        return original(target, event);
      }) || !!cancelledByUs.get(event),
  );
}

function patch(installing: Installing): void {
  const { patcher, realm, global } = installing;
  const { host } = realm;
  overruleActions(installing);
  patchFormMethod(installing, 'reset', 'reset');
  patchFormMethod(installing, 'requestSubmit', 'submit');
  patcher.method<HTMLElement['click']>(
    ownerOf(global.HTMLElement.prototype, 'click')!,
    'click',
    (original) =>
      function (this: HTMLElement) {
        inOwnScope(host, () => original.call(this));
      },
  );
  patchDispatch(installing);
}

export const defaultActions = ({ window: { document }, emulation }: Host): Repair => ({
  probe() {
    const host = createElement(document, 'form').appendChild(createElement(document));
    const input = createElement(document, 'input') as HTMLInputElement;
    attachShadow(host, 'open').appendChild(input);
    emulation!.settle();
    return !!input.form;
  },
  patch,
});
