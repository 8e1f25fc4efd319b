import { install } from './install';

export * from './install';
export * from './ponyfill';

// A worker has no document.
const script = typeof document === 'object' && document.currentScript;
install(undefined, {
  relatedTargets: !script || script.getAttribute('data-related-targets') !== 'false',
});
