// `:focus`, `:focus-visible` and `:focus-within` in queries. happy-dom's matcher cannot be reached, so
// each becomes the selector of an attribute, which the right elements seem to have during the query.
import { PRIVATE_TYPE, type Win } from '../../../core/dom';
import { hostChain } from '../../../core/retarget';
import { attempt, firstOwnerOf, has, read } from '../../../support/objects';
import { createPatcher, type Patcher } from '../../../support/patches';
import { focusedIn, forgetQueries, type FocusKeys } from './internals';
import { focusOf, nodesAroundFocus, type Focus } from './steps';

/** The other alternatives step over escapes, strings and attribute selectors. */
const PSEUDO_CLASS =
  /\\.|"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|\[[^\]"']*\]|::|:(focus(?:-visible|-within)?)(?![\w\\-])/gi;

const attributeFor = (pseudoClass: string): string =>
  `${PRIVATE_TYPE}-${pseudoClass.toLowerCase()}`;

export const rewrite = (selectors: string): string =>
  selectors.replace(PSEUDO_CLASS, (text, name?: string) =>
    name ? `[${attributeFor(name)}]` : text,
  );

/** No observer or callback hears of this, as none would of a change of state. */
export function feign(
  keys: FocusKeys,
  patcher: Patcher,
  node: EventTarget | null,
  pseudoClass: string,
): void {
  const attributes = node && (read(node, keys.attributes) as object | undefined);
  if (!attributes) return;
  patcher.method<(name: string) => unknown>(
    attributes,
    'getNamedItem',
    (original) => (name) =>
      name === attributeFor(pseudoClass) ? {} : original.call(attributes, name),
  );
}

function withFocusShown<Result>(focus: Focus, query: () => Result): Result {
  const { keys, dom, document } = focus;
  const patcher = createPatcher('instances');
  const focused = focusedIn(keys, document);
  feign(keys, patcher, focused, 'focus-visible');
  for (const node of hostChain<EventTarget>(dom, focused)) feign(keys, patcher, node, 'focus');
  for (const node of nodesAroundFocus(focus)) feign(keys, patcher, node, 'focus-within');
  try {
    return query();
  } finally {
    patcher.undo();
    forgetQueries(keys, document);
  }
}

type Query = (this: Node, ...parameters: unknown[]) => unknown;

function patchQuery(keys: FocusKeys, patcher: Patcher, prototype: object, name: string): void {
  patcher.method<Query>(
    prototype,
    name,
    (original) =>
      function (...parameters) {
        const selectors = parameters[0];
        const isAboutFocus = typeof selectors === 'string' && /:focus/i.test(selectors);
        const focus = isAboutFocus && !!read(this, keys.isConnected) && focusOf(keys, this);
        if (!focus) return original.apply(this, parameters);
        const query = (): unknown => original.call(this, rewrite(selectors));
        const result = attempt(() => withFocusShown(focus, query));
        // An error must quote the selector as it was given.
        return result === undefined ? original.apply(this, parameters) : result;
      },
  );
}

export function patchQueries(keys: FocusKeys, patcher: Patcher, window: Win): void {
  for (const { prototype } of [window.Element, window.Document, window.DocumentFragment]) {
    const owner = firstOwnerOf(prototype, 'querySelector')!;
    for (const name of ['matches', 'closest', 'querySelector', 'querySelectorAll']) {
      if (has(owner, name)) patchQuery(keys, patcher, owner, name);
    }
  }
}
