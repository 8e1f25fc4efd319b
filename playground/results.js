// Fills the two tables. All text goes in as text.
window.Results = (function () {
  var FIELDS = ['turn', 'phase', 'target', 'related', 'start'];

  function emptyBody(id) {
    var body = document.getElementById(id).tBodies[0];
    body.textContent = '';
    return body;
  }

  function addCell(row, text, className) {
    var cell = row.insertCell(-1);
    cell.textContent = text;
    cell.className = className || '';
  }

  function twinOf(row, rows) {
    return rows.filter(function (other) {
      return other.name === row.name && other.capture === row.capture;
    })[0];
  }

  function valueOf(row, field) {
    return row ? [].concat(row[field]).join(', ') || 'none' : '–';
  }

  /** Returns the number of listeners that saw something else without the polyfill. */
  function showListeners(without, withPolyfill) {
    var body = emptyBody('listeners');
    var extra = without.filter(function (row) {
      return !twinOf(row, withPolyfill);
    });
    return withPolyfill.concat(extra).filter(function (listener) {
      var row = body.insertRow(-1);
      var sides = [twinOf(listener, without), twinOf(listener, withPolyfill)];
      var differs = function (field) {
        return valueOf(sides[0], field) !== valueOf(sides[1], field);
      };
      addCell(row, listener.name + (listener.capture ? ', capture' : ''));
      sides.forEach(function (side, column) {
        FIELDS.forEach(function (field, index) {
          var isMarked = !column && differs(field);
          var className = (index ? '' : 'group ') + (isMarked ? 'differs' : '');
          addCell(row, (isMarked && side ? '≠\u00a0' : '') + valueOf(side, field), className);
        });
      });
      return FIELDS.some(differs);
    }).length;
  }

  function showDiagnosis(diagnoses) {
    var body = emptyBody('diagnosis');
    diagnoses.forEach(function (diagnosis) {
      var row = body.insertRow(-1);
      addCell(row, diagnosis.name);
      addCell(row, diagnosis.status, diagnosis.status);
      addCell(row, diagnosis.description);
    });
  }

  return { showListeners: showListeners, showDiagnosis: showDiagnosis };
})();
