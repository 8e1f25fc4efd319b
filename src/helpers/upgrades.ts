// An element that is upgraded gets its shadow root without a mutation that anyone could observe.
import { attempt } from '../support/objects';
import type { Page } from './types';

export interface Upgrades {
  /** Waits for the definition of a node, if it may be a custom element that has no root yet. */
  add(node: Node): void;
  remove(node: Node): void;
}

type OnDefined = (name: string) => void;

const nameOf = (node: Node): string =>
  (node.nodeType === 1 && attempt(() => (node as Element).getAttribute('is'))) ||
  (node as Element).localName;

/** The registry keeps this promise for as long as the name is not defined, so it must hold no node. */
function whenDefined(
  registry: CustomElementRegistry,
  name: string,
  reference: Pick<WeakRef<OnDefined>, 'deref'>,
): void {
  registry.whenDefined(name).then(
    () => {
      const onDefined = reference.deref();
      if (onDefined) onDefined(name);
    },
    // Not every name with a hyphen can be defined.
    () => {},
  );
}

/** Calls `onUpgrade` with what each element has gained by the time that its name is defined. */
export function awaitUpgrades(page: Page, onUpgrade: (changed: Node) => void): Upgrades {
  const registry = page.customElements;
  const waiting = new Map<string, Set<Node>>();

  function onDefined(name: string): void {
    const elements = waiting.get(name)!;
    waiting.delete(name);
    elements.forEach((element) => {
      const changed = page.upgraded(element);
      if (changed) onUpgrade(changed);
    });
  }

  return {
    add(node) {
      const name = nameOf(node);
      if (!registry || !/-/.test(name) || page.readNode(node, 'shadowRoot')) return;
      if (!waiting.has(name)) {
        waiting.set(name, new Set());
        // Older engines have no WeakRef.
        const reference = attempt(() => new WeakRef(onDefined)) || { deref: () => onDefined };
        // Were a minifier to inline it, its callbacks would hold on to all that is in scope here.
        /* @__NOINLINE__ */ whenDefined(registry, name, reference);
      }
      waiting.get(name)!.add(node);
    },
    remove(node) {
      const elements = waiting.get(nameOf(node));
      if (elements) elements.delete(node);
    },
  };
}
