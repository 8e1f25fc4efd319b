// Loads what the frame's query asks for, in order, before the trees are built.

function load(name: string): void {
  document.write(`<script src="vendor/${name}"></script>`);
}

if (/shady/.test(location.search)) {
  window.ShadyDOM = { force: true };
  ['webcomponents-pf_js.js', 'webcomponents-pf_dom.js', 'webcomponents-sd.js'].forEach(load);
}
if (/polyfill/.test(location.search)) load('shadow-retarget.min.js');

export {};
