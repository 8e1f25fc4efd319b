// Loads what the frame's query asks for, in order, before the trees are built.

function load(name: string): void {
  const file = `vendor/${name}`;
  document.write(`<script src="${file}" onerror="missingFiles.push('${file}')"></script>`);
}

if (/shady/.test(location.search)) {
  window.ShadyDOM = { force: true };
  ['webcomponents-pf_js.js', 'webcomponents-pf_dom.js', 'webcomponents-sd.js'].forEach(load);
}
if (/polyfill/.test(location.search)) load('shadow-retarget.min.js');

export {};
