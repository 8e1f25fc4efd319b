// jsdom has a browser's bindings, and is repaired as one. This folder has what only it needs.
import type { Win } from '../../core/dom';
import { attempt, getterOf, prototypeOf } from '../../support/objects';
import type { Adapter, DomKind } from '../adapter';
import { nativeDom } from '../native';
import { warnOfDefects } from '../warning';
import { jsdomFocus } from './focus';

/** By its own window, as a test runner's global object has copies of the public members only. */
const isJsdom = ({ document }: Win): boolean =>
  !!attempt(() => {
    const getView = getterOf<Document, Win>(prototypeOf(document)!, 'defaultView');
    return '_sessionHistory' in getView!.call(document);
  });

function adapt(window: Win): Adapter | undefined {
  const adapter = isJsdom(window) ? nativeDom.adapt(window) : undefined;
  if (adapter) adapter.repairs['shadow-focus'] = jsdomFocus(adapter.dom);
  return adapter;
}

export const jsdom: DomKind = {
  adapt,
  onStandDown(window, defects) {
    if (isJsdom(window)) warnOfDefects(window, defects, 'jsdom', '16 to 31');
  },
};
