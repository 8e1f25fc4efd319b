import type { Methods } from './dom';

/** The methods that each target has at the time of the call, overrides and patches included. */
export const PAGE_METHODS: Methods = {
  addEventListener: (target, type, callback, options) =>
    target.addEventListener(type, callback, options!),
  removeEventListener: (target, type, callback, options) =>
    target.removeEventListener(type, callback, options!),
  dispatchEvent: (target, event) => target.dispatchEvent(event),
};
