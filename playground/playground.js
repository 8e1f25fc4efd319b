// Joins the controls, the two stages and the tables.
/* global Results */
(function () {
  var byId = document.getElementById.bind(document);
  var bare;
  var repaired;

  function explain(plan, path, cutBefore) {
    if (!path.length) {
      return 'Not dispatched: a related target is inside ' + plan.target + ', the target itself.';
    }
    if (!cutBefore) return 'The path reaches the ' + path[path.length - 1] + '.';
    var why = plan.composed
      ? 'a related target is at or inside ' + cutBefore + ', so from outside nothing has moved'
      : 'the event is not composed';
    return 'The path is cut before ' + cutBefore + ', because ' + why + '.';
  }

  function show(title, plan, rows) {
    var path = rows
      .filter(function (row) {
        return row.capture;
      })
      .map(function (row) {
        return row.name;
      })
      .reverse();
    var cutBefore = path.length ? repaired.entryOf(path[path.length - 1]).host : plan.target;
    var differences = Results.showListeners(bare.dispatch(plan), rows);
    repaired.mark(path, cutBefore);
    byId('summary').textContent = [
      title + ' at ' + plan.target + '.',
      explain(plan, path, cutBefore),
      'Listeners that differ without the polyfill: ' + differences + '.',
    ].join(' ');
  }

  function showRealEvent(event, rows) {
    if (event.type === 'mouseover' && !byId('hover').checked) return;
    var captures = rows.filter(function (row) {
      return row.capture;
    });
    // The innermost listener knows the target, and the innermost tree the related target.
    var related = captures.reduce(function (found, row) {
      return depthOf(row.related[0]) > depthOf(found[0]) ? row.related : found;
    }, []);
    var target = captures[captures.length - 1].target;
    var plan = { target: target, related: related.filter(Boolean), bubbles: true, composed: true };
    show('Real ' + event.type, plan, rows);
  }

  function depthOf(name) {
    var depth = name ? 1 : 0;
    var node = name && repaired.entryOf(name).target;
    for (; node; node = node.parentNode || node.host) depth++;
    return depth;
  }

  function dispatchChosen(submit) {
    submit.preventDefault();
    var plan = {
      target: byId('target').value,
      related: [].map.call(document.querySelectorAll('#related :checked'), function (box) {
        return box.value;
      }),
      bubbles: byId('bubbles').checked,
      composed: byId('composed').checked,
    };
    show('Your event', plan, repaired.dispatch(plan));
  }

  function fillControls() {
    repaired.entries.forEach(function (entry) {
      if (!entry.box) return;
      byId('target').add(new Option(entry.name, entry.name, false, entry.name === 'bold'));
      var label = byId('related').appendChild(document.createElement('label'));
      var box = label.appendChild(document.createElement('input'));
      box.type = 'checkbox';
      box.value = entry.name;
      label.appendChild(document.createTextNode(entry.name));
    });
  }

  function loadStage(query, then) {
    var frame = document.createElement('iframe');
    frame.title = query ? 'Shadow trees' : 'Shadow trees without the polyfill';
    frame.className = query ? '' : 'bare';
    frame.src = 'stage.html?' + query + (byId('shady').checked ? '&shady' : '');
    frame.onload = function () {
      then(frame.contentWindow);
    };
    byId('stages').appendChild(frame);
  }

  function loadStages() {
    byId('dispatch').disabled = true;
    byId('stages').textContent = '';
    byId('summary').textContent = 'No event yet.';
    Results.showListeners([], []);
    loadStage('', function (without) {
      loadStage('polyfill', function (withPolyfill) {
        bare = without.Stage;
        repaired = withPolyfill.Stage;
        repaired.onEvent = showRealEvent;
        if (!byId('target').length) fillControls();
        Results.showDiagnosis(withPolyfill.ShadowRetarget.diagnose());
        byId('dispatch').disabled = false;
      });
    });
  }

  // An engine without shadow trees could not draw the boxes otherwise.
  if (!document.body.attachShadow) byId('shady').checked = byId('shady').disabled = true;
  byId('shady').onchange = loadStages;
  byId('controls').onsubmit = dispatchChosen;
  loadStages();
})();
