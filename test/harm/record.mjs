// Runs behaviours in a window, and records what each logs. This is the global Harm of that window.
// Like the specs it is compiled to ES5, and may use none of the newer built-ins.
import { build } from '../model/notation.mjs';
import { realDom } from '../model/real-dom.mjs';
import { topics } from './topics.mjs';

const PATIENCE = 5000;

/** What a behaviour works with. All that it builds and listens to goes when it ends. */
function createPage(win, lines, cleanups) {
  const doc = win.document;
  const treeNames = [];

  function show(value) {
    if (Object(value) !== value) return String(value);
    if (Array.isArray(value)) return `[${value.map(show).join(' ')}]`;
    // In Node, a window can be a proxy for the object that its events name.
    if (value.document === doc) return 'window';
    const inTree = treeNames.map((nameOf) => nameOf(value)).filter((name) => name[0] !== '<')[0];
    return inTree || (value.nodeType ? value.id || value.nodeName : typeof value);
  }
  const log = (...values) => void lines.push(values.map(show).join(' '));

  function listen(target, type, callback, options) {
    target.addEventListener(type, callback, options);
    cleanups.push(() => target.removeEventListener(type, callback, options));
  }

  return {
    win,
    doc,
    log,
    listen,
    logs: (text) => () => log(text),
    atEnd: (cleanup) => cleanups.push(cleanup),

    /** Adds markup to the page, and returns its elements by id. `box` is their parent. */
    html(markup) {
      const box = doc.createElement('div');
      box.id = 'box';
      box.innerHTML = markup;
      doc.body.appendChild(box);
      cleanups.push(() => doc.body.removeChild(box));
      const elements = { box };
      [].forEach.call(box.querySelectorAll('[id]'), (element) => (elements[element.id] = element));
      return elements;
    },

    /** Builds trees in the notation of the specs. `dom` reaches them under ShadyDOM's noPatch. */
    tree(text) {
      const shady = win.ShadyDOM;
      // Versions of ShadyDOM that have no wrappers are used like any other DOM.
      const dom = realDom(shady && !shady.wrapIfNeeded ? { document: doc } : win);
      const { named, remove } = build(dom, text);
      if (shady) shady.flush();
      const names = Object.keys(named).filter(
        (name) => !/^(window|document|html|body)$/.test(name),
      );
      treeNames.push((value) => names.filter((name) => named[name] === value)[0] || '<none>');
      cleanups.push(remove);
      return { ...named, dom };
    },

    /** Logs what listeners of both kinds see. Capture is added first, so all engines agree on it. */
    watch(targets, types) {
      const saw = (kind) =>
        function (event) {
          log(event.type, kind, this, event.currentTarget, event.target, event.eventPhase);
        };
      types.split(' ').forEach((type) =>
        targets.forEach((target) => {
          listen(target, type, saw('capture'), true);
          listen(target, type, saw('bubble'), false);
        }),
      );
    },

    /** An event that bubbles and can be cancelled. */
    make: (type = 'ping') => new win.Event(type, { bubbles: true, cancelable: true }),

    /** Logs what an action returns, or the name of what it throws. */
    attempt(title, action) {
      try {
        log(title, 'returns', action());
      } catch (error) {
        log(title, 'throws', error.name);
      }
    },
  };
}

function runOne(win, { run }, callback) {
  const lines = [];
  const cleanups = [];
  let isOver = false;
  const deadline = setTimeout(() => end('it never finished'), PATIENCE);

  function end(failure) {
    if (isOver) return;
    isOver = true;
    clearTimeout(deadline);
    // In a task of its own, so that the event which ended the behaviour has run its course.
    setTimeout(() => {
      const result = { lines: lines.slice(), failure };
      try {
        cleanups.reverse().forEach((cleanup) => cleanup());
      } catch (error) {
        result.failure = `its cleanup threw ${error}`;
      }
      callback(result);
    }, 0);
  }

  try {
    run(createPage(win, lines, cleanups), () => end());
    if (run.length < 2) end();
  } catch (error) {
    end(`it threw ${error}`);
  }
}

/** Calls back with `{ lines, failure }` for each of `wanted`, which are pairs of topic and title. */
export function record(win, wanted, callback) {
  const results = [];
  (function next() {
    if (results.length === wanted.length) return callback(results);
    const [topic, title] = wanted[results.length];
    runOne(win, topics[topic][title], (result) => {
      results.push(result);
      next();
    });
  })();
}
