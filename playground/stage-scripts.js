// Loads what the query asks for, in order, before the trees are built.
(function () {
  var scripts = [];
  if (/shady/.test(location.search)) {
    window.ShadyDOM = { force: true };
    scripts.push('webcomponents-pf_js.js', 'webcomponents-pf_dom.js', 'webcomponents-sd.js');
  }
  if (/polyfill/.test(location.search)) scripts.push('shadow-retarget.min.js');
  scripts.forEach(function (name) {
    document.write('<script src="vendor/' + name + '"></script>');
  });
})();
