// ShadyDOM ignores `delegatesFocus`.
import type { Host } from '../../../core/host';
import { createElement } from '../../../support/create';
import { ownerOf } from '../../../support/objects';
import type { Installing, Repair } from '../../adapter';
import { attachShadow, NATIVE, type ShadyDom } from '../internals';
import { patchCopies, rootPrototype } from '../prototypes';
import { delegateFocus, delegatingHosts } from './delegate';
import { delegateOnPress } from './press';

function keepOption(installing: Installing, shady: ShadyDom): void {
  patchCopies<Element['attachShadow']>(
    installing,
    shady,
    'attachShadow',
    (original) =>
      function (this: Element, ...parameters) {
        const root = original.apply(this, parameters);
        // With `noPatch`, the plain method makes one of the engine's.
        if (shady.isShadyRoot(root) && parameters[0].delegatesFocus)
          delegatingHosts.set(this, true);
        return root;
      },
  );
  installing.patcher.getter<ShadowRoot, boolean>(
    rootPrototype(installing.global.document),
    'delegatesFocus',
    () =>
      function () {
        return !!delegatingHosts.get(this.host);
      },
  );
}

function patchFocus(installing: Installing): void {
  const { patcher, realm, global } = installing;
  const endPress = delegateOnPress(installing);
  // Its wrappers call the second.
  for (const name of ['focus', NATIVE + 'focus']) {
    patcher.method<HTMLElement['focus']>(
      ownerOf(global.HTMLElement.prototype, name)!,
      name,
      (original) =>
        function (this: HTMLElement, options) {
          endPress();
          if (realm.isInstalled && delegatingHosts.get(this))
            delegateFocus(realm.host, this, options);
          else original.call(this, options);
        },
    );
  }
}

export const delegatesFocus = ({ window }: Host, shady: ShadyDom): Repair => ({
  probe: () => !attachShadow(createElement(window.document), 'open', true).delegatesFocus,
  patch(installing) {
    keepOption(installing, shady);
    patchFocus(installing);
  },
});
