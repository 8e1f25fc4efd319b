import { browser, browserOrJsdom, fullDom } from './needs.mjs';

const FILE = '/base/test/harm/loaded.js';
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';

function loadImage(src) {
  return ({ win, doc, html, watch, log }, done) => {
    const { box, image } = html('<img id="image">');
    watch([win, doc, box, image], 'load error');
    image.onload = image.onerror = (event) => (log('handler', event.type), done());
    image.src = src;
  };
}

export const loading = {
  'the page, whose load is heard at the window with the document as its target': {
    needs: browserOrJsdom,
    run({ win, doc, watch, listen }, done) {
      // webcomponentsjs adds a style, whose load comes before this script in some runs and after it in others.
      const hideStyle = (event) =>
        event.target.nodeName === 'STYLE' && event.stopImmediatePropagation();
      listen(doc, 'load', hideStyle, true);
      watch([win, doc], 'DOMContentLoaded load');
      listen(win, 'load', done);
    },
  },

  'an image, whose load never reaches the window': { needs: browser, run: loadImage(PIXEL) },

  'a broken image': { needs: browser, run: loadImage('data:image/gif;base64,AAAA') },

  'a script': {
    needs: fullDom,
    run({ win, doc, html, listen, log }, done) {
      const { box } = html('');
      const script = doc.createElement('script');
      listen(box, 'load', () => log('it bubbled'));
      listen(script, 'load', (event) => (log(event.target, win.scriptRan), done()));
      // Without this, happy-dom blocks the process that has to serve the file.
      script.setAttribute('async', '');
      script.src = FILE;
      box.appendChild(script);
    },
  },

  'a frame, and events in it': {
    needs: browserOrJsdom,
    run({ doc, html, watch, listen, log, make }, done) {
      const { box } = html('');
      const frame = doc.createElement('iframe');
      watch([doc, frame], 'load ping');
      listen(frame, 'load', () => {
        const inner = frame.contentDocument;
        inner.addEventListener('ping', (event) => log('inside', event.target), true);
        // An event of this window on a node of that one, and the other way round.
        log(inner.documentElement.dispatchEvent(make()));
        log(box.dispatchEvent(new frame.contentWindow.Event('ping', { bubbles: true })));
        done();
      });
      box.appendChild(frame);
    },
  },

  'a node that was made in a frame': {
    // ShadyDOM on old WebKit keeps such a node's events from its ancestors.
    needs: (win, setup) =>
      browserOrJsdom(win, setup) && !(setup.shady && setup.engine === 'qtwebkit'),
    run({ doc, html, watch }) {
      const { box, frame } = html('<iframe id="frame"></iframe>');
      const button = box.appendChild(frame.contentDocument.createElement('button'));
      watch([doc, box, button], 'click');
      button.click();
    },
  },

  'a request': {
    needs: fullDom,
    run({ win, listen, log }, done) {
      const request = new win.XMLHttpRequest();
      ['loadstart', 'load', 'loadend'].forEach((type) =>
        listen(request, type, (event) => log(type, event.target === request, request.readyState)),
      );
      request.onreadystatechange = () => request.readyState === 4 && log(request.responseText);
      listen(request, 'loadend', done);
      request.open('GET', FILE);
      request.send();
    },
  },

  'a request that is aborted': {
    needs: browserOrJsdom,
    run({ win, watch, listen }, done) {
      const request = new win.XMLHttpRequest();
      watch([request], 'abort load loadend');
      listen(request, 'loadend', done);
      request.open('GET', FILE);
      request.send();
      request.abort();
    },
  },
};
