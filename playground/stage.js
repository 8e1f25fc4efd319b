// Draws the trees, listens everywhere in them, and marks a path. The page has two of these.
window.Stage = (function () {
  var TYPES = ['mouseover', 'click', 'focusin', 'ping'];
  var BOX = 'margin:4px;padding:3px 6px;border-radius:5px;font:13px sans-serif;color:#1b2430;';
  var LOOKS = {
    element: 'border:1px solid #566173;',
    open: 'border:2px dashed #15803d;',
    closed: 'border:2px solid #7e22ce;',
    slot: 'border:2px dotted #1d4ed8;',
  };
  var entries = [];
  var stage = { entries: entries, onEvent: null };

  function entryOf(target) {
    return entries.filter(function (entry) {
      return entry.target === target || entry.name === target;
    })[0];
  }

  /** The name of a target. The boxes that only draw a root or a slot have none. */
  function nameOf(target) {
    return entryOf(target) ? entryOf(target).name : '';
  }

  function draw(parent, name, look, caption, tag) {
    var box = parent.appendChild(document.createElement(tag || 'div'));
    var label = box.appendChild(document.createTextNode(caption || name));
    if (look !== 'element') box.appendChild(document.createElement('br'));
    box.style.cssText = BOX + LOOKS[look];
    entries.push({ name: name, target: box, box: box, label: label, caption: label.data });
    return box;
  }

  function button(parent, name) {
    // A box that grew with its caption would move under the pointer.
    draw(parent, name, 'element', name, 'button').style.width = '130px';
  }

  function shadow(host, mode) {
    var root = host.attachShadow({ mode: mode });
    var name = nameOf(host) + '#root';
    var box = draw(root, name, mode, name + ' (' + mode + ')');
    entryOf(name).target = root;
    entryOf(name).host = nameOf(host);
    return box;
  }

  function slot(parent, name) {
    var box = draw(parent, name, 'slot');
    entryOf(name).target = box.appendChild(document.createElement('slot'));
    entryOf(name).target.style.display = 'block';
  }

  function drawTrees() {
    button(document.body, 'outside');
    var card = draw(document.body, 'card', 'element');
    var cardTree = shadow(card, 'open');
    var toolbarTree = shadow(draw(cardTree, 'toolbar', 'element'), 'closed');
    button(toolbarTree, 'bold');
    button(toolbarTree, 'italic');
    slot(cardTree, 'card-slot');
    button(card, 'link');

    var dialog = draw(document.body, 'dialog', 'element');
    var dialogTree = shadow(dialog, 'closed');
    slot(dialogTree, 'dialog-slot');
    button(dialogTree, 'ok');
    button(dialog, 'choice');

    // A host's own text would be slotted, so its caption goes in its shadow tree.
    entries.forEach(function (entry) {
      if (entry.host) entry.target.insertBefore(entryOf(entry.host).label, entry.box);
    });
    entries.push({ name: 'document', target: document }, { name: 'window', target: window });
    if (window.ShadyDOM) window.ShadyDOM.flush();
  }

  var current;

  function record(name, capture, event) {
    if (!current || current.event !== event) {
      var heard = (current = { event: event, rows: [] });
      if (event.type !== 'ping') {
        setTimeout(function () {
          if (stage.onEvent) stage.onEvent(event, heard.rows);
        }, 0);
      }
    }
    var path = event.composedPath ? event.composedPath() : [];
    var related = event.relatedTargets || (event.relatedTarget ? [event.relatedTarget] : []);
    var nearest = function (target) {
      while (target && !nameOf(target)) target = target.parentNode;
      return nameOf(target);
    };
    current.rows.push({
      name: name,
      capture: capture,
      turn: current.rows.length + 1,
      phase: ['none', 'capture', 'target', 'bubble'][event.eventPhase],
      target: nearest(event.target),
      related: related.map(nearest),
      start: nearest(path[0]),
    });
  }

  /** Dispatches an event, and returns what each listener saw. */
  stage.dispatch = function (plan) {
    var related = plan.related.map(function (name) {
      return entryOf(name).target;
    });
    var init = { bubbles: plan.bubbles, composed: plan.composed };
    // To the engine, a root of ShadyDOM's is no node.
    if (related[0] && !(window.ShadyDOM && entryOf(related[0]).host))
      init.relatedTarget = related[0];
    var event = new MouseEvent('ping', init);
    if (window.ShadowRetarget) window.ShadowRetarget.setRelatedTargets(event, related);
    current = { event: event, rows: [] };
    try {
      entryOf(plan.target).target.dispatchEvent(event);
    } catch (error) {
      // ShadyDOM alone cannot dispatch at every target, and the empty column shows that.
      if (window.ShadowRetarget) throw error;
    }
    return current.rows;
  };

  /** Numbers the boxes of a path, and marks the host that it was cut before. */
  stage.mark = function (path, cutBefore) {
    entries.forEach(function (entry) {
      if (!entry.box) return;
      var place = path.indexOf(entry.name) + 1;
      var isCut = entry.name === cutBefore;
      entry.label.data = entry.caption + (place ? ' [' + place + ']' : isCut ? ' [cut here]' : '');
      entry.box.style.background = place ? '#dbeafe' : isCut ? '#fbd5d5' : '#fff';
    });
  };

  stage.entryOf = entryOf;
  document.body.style.margin = '0';
  drawTrees();
  entries.forEach(function (entry) {
    TYPES.forEach(function (type) {
      [false, true].forEach(function (capture) {
        entry.target.addEventListener(type, record.bind(null, entry.name, capture), capture);
      });
    });
  });
  return stage;
})();
