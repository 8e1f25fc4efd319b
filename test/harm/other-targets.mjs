// Event targets that are no nodes, and messages.
import { browser, fullDom, modernEngine } from './needs.mjs';

function canConstruct(win, setup) {
  try {
    return modernEngine(win, setup) && !!new win.EventTarget();
  } catch {
    return false;
  }
}

/** Old WebKit has the interface without a place to keep a database. */
const hasIndexedDb = (win, setup) => modernEngine(win, setup) && !!win.indexedDB;

/** Calls back with the store of a new database, in the transaction that makes it. */
function withStore({ win, atEnd }, action, done) {
  const name = `harm ${Math.random()}`;
  const opening = win.indexedDB.open(name);
  opening.onupgradeneeded = () => action(opening.result.createObjectStore('store'), opening.result);
  opening.onsuccess = () => (opening.result.close(), done());
  opening.onerror = (event) => (event.preventDefault(), done());
  atEnd(() => win.indexedDB.deleteDatabase(name));
}

export const otherTargets = {
  'a message to the window': {
    needs: fullDom,
    run({ win, listen, log }, done) {
      listen(win, 'message', (event) => (log(event.data, event.target), done()));
      win.postMessage('hello', '*');
    },
  },

  'a message from a frame': {
    needs: browser,
    run({ win, html, listen, watch, log }, done) {
      const { frame } = html('<iframe id="frame"></iframe>');
      watch([win], 'message');
      listen(win, 'message', (event) => (log(event.data, event.origin === origin), done()));
      const origin = `${win.location.protocol}//${win.location.host}`;
      frame.contentWindow.eval("parent.postMessage('hello', '*')");
    },
  },

  'a message channel, whose port a handler starts': {
    needs: browser,
    run({ win, watch, log }, done) {
      const { port1, port2 } = new win.MessageChannel();
      watch([port1], 'message');
      port1.onmessage = (event) => (log(event.data, event.target === port1), port1.close(), done());
      port2.postMessage('hello');
    },
  },

  'an error of IndexedDB, which bubbles to the database': {
    // ShadyDOM by itself hides it from the transaction and the database.
    needs: (win, setup) => hasIndexedDb(win, setup) && !setup.shady,
    run(page, done) {
      function addTwice(store, database) {
        store.add('first', 1);
        const request = store.add('second', 1);
        const targets = [request, store.transaction, database];
        targets.forEach((target, index) =>
          [true, false].forEach((capture) => {
            const listener = (event) =>
              page.log(index, event.eventPhase, targets.indexOf(event.currentTarget));
            page.listen(target, 'error', listener, capture);
          }),
        );
        page.listen(database, 'error', (event) => event.preventDefault());
        page.watch([store.transaction], 'complete abort');
      }
      withStore(page, addTwice, done);
    },
  },

  'a listener that throws, and so aborts a transaction': {
    needs: hasIndexedDb,
    run(page, done) {
      function addAndThrow(store) {
        const request = store.add('first', 1);
        page.listen(page.win, 'error', (event) => event.preventDefault());
        page.listen(request, 'success', () => {});
        page.listen(request, 'success', () => JSON.parse('{'), true);
        page.watch([store.transaction], 'complete abort');
      }
      withStore(page, addAndThrow, done);
    },
  },

  'a file reader': {
    needs: fullDom,
    run({ win, listen, log }, done) {
      const reader = new win.FileReader();
      listen(reader, 'load', (event) => log(event.target === reader, reader.result));
      listen(reader, 'loadend', done);
      reader.readAsText(new win.Blob(['hello']));
    },
  },

  'an EventTarget, and a subclass of it': {
    needs: canConstruct,
    run({ win, listen, log, make }) {
      const Store = new Function('Base', 'return class extends Base {}')(win.EventTarget);
      [new win.EventTarget(), new Store()].forEach((target) => {
        listen(target, 'ping', (event) => {
          log(event.target === target, event.currentTarget === target, event.eventPhase);
          event.preventDefault();
        });
        log(target.dispatchEvent(make()), target instanceof win.EventTarget);
      });
    },
  },
};
