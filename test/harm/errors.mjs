import { browser, browserOrJsdom, fullDom } from './needs.mjs';

const fail = (message) => () => {
  throw new Error(message);
};

/** Logs the errors that reach the window, and keeps them off the console. */
function logErrors({ win, listen, log }) {
  listen(win, 'error', (event) => {
    log('reported', /planned \w+/.exec(event.message) || 'something else');
    event.preventDefault();
  });
}

export const errors = {
  'a listener that throws, and stops no other': {
    needs: fullDom,
    run(page) {
      const { box, child } = page.html('<p id="child"></p>');
      logErrors(page);
      page.listen(child, 'ping', fail('planned first'));
      page.listen(child, 'ping', page.logs('second'));
      page.listen(box, 'ping', page.logs('parent'));
      page.attempt('dispatch', () => child.dispatchEvent(page.make()));
    },
  },

  'a capture listener that throws on a click': {
    needs: fullDom,
    run(page) {
      const { box, child } = page.html('<button id="child"></button>');
      logErrors(page);
      page.listen(box, 'click', fail('planned above'), true);
      page.listen(child, 'click', fail('planned target'), true);
      page.listen(child, 'click', page.logs('bubble'));
      page.attempt('click', () => child.click());
    },
  },

  'the arguments of onerror': {
    needs: browser,
    run({ win, html, listen, log, make, atEnd }) {
      const { box } = html('');
      win.onerror = (message, file, line, column, error) => {
        log(message, file.split('?')[0], line, error && error.message);
        return true;
      };
      atEnd(() => (win.onerror = null));
      listen(box, 'ping', fail('planned capture'), true);
      listen(box, 'ping', fail('planned bubble'));
      box.dispatchEvent(make());
    },
  },

  'an error in a timer': {
    needs: browserOrJsdom,
    run(page, done) {
      logErrors(page);
      page.listen(page.win, 'error', done, true);
      page.win.setTimeout(fail('planned timer'), 0);
    },
  },

  'an object whose handleEvent throws, or is replaced': {
    needs: fullDom,
    run(page) {
      const { box } = page.html('');
      const listener = { handleEvent: fail('planned object') };
      logErrors(page);
      page.listen(box, 'ping', listener, true);
      box.dispatchEvent(page.make());
      listener.handleEvent = function (event) {
        page.log(this === listener, event.currentTarget);
      };
      box.dispatchEvent(page.make());
    },
  },

  'an object without handleEvent': {
    needs: (win, setup) => browser(win, setup) && !setup.shady,
    run(page) {
      const { box } = page.html('');
      logErrors(page);
      page.listen(box, 'ping', {}, true);
      page.listen(box, 'ping', page.logs('next'));
      page.attempt('dispatch', () => box.dispatchEvent(page.make()));
    },
  },
};
