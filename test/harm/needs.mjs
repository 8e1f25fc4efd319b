// What a behaviour can ask of a DOM.
export const browser = (win, setup) => !setup.dom;
/** happy-dom lacks what these use, or has faults there, which the polyfill is free to mend or to keep. */
export const browserOrJsdom = (win, setup) => !setup.dom || setup.dom === 'jsdom';
/** Stencil's mock-doc only has nodes and bubbling. */
export const fullDom = (win, setup) => setup.dom !== 'mock-doc';
/** Old WebKit reads an options object as `true`, and has no classes. */
export const modernEngine = (win, setup) =>
  fullDom(win, setup) && !/^(phantomjs|qtwebkit)$/.test(setup.engine);
