// The built library, as a bundler would give it to a page that has not installed the polyfill.
export * from '../../dist/esm/install.mjs';
export * from '../../dist/esm/ponyfill.mjs';
