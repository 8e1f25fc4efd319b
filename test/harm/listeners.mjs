import { browser, browserOrJsdom, fullDom, modernEngine } from './needs.mjs';

const CHILD = '<p id="child"></p>';
const TAKES_CHARGE = ['capture-order', 'retargeting'];

export const listeners = {
  'bubbling to the document': {
    run({ doc, html, listen, log, make }) {
      const { box, child } = html(CHILD);
      [doc, box, child].forEach((target) =>
        listen(target, 'ping', (event) => log(event.currentTarget, event.target)),
      );
      log(child.dispatchEvent(make()));
    },
  },

  'both phases of a click, from the window down': {
    needs: fullDom,
    run({ win, doc, html, listen, log }) {
      const { box, child } = html(CHILD);
      [win, doc, box].forEach((target) =>
        [true, false].forEach((capture) =>
          listen(target, 'click', (event) => log(target, event.eventPhase, event.target), capture),
        ),
      );
      child.click();
    },
  },

  'an event at the window': {
    run({ win, listen, log }) {
      listen(win, 'resize', (event) => log(event.type, event.target));
      log(win.dispatchEvent(new win.Event('resize')));
    },
  },

  'an event that does not bubble': {
    needs: browserOrJsdom,
    run({ win, html, watch }) {
      const { box, child } = html(CHILD);
      watch([win, box, child], 'ping');
      child.dispatchEvent(new win.Event('ping'));
    },
  },

  'a duplicate, and removal': {
    run({ html, log, logs, make }) {
      const { box } = html('');
      const listener = logs('heard');
      box.addEventListener('ping', listener);
      box.addEventListener('ping', listener, false);
      box.dispatchEvent(make());
      box.removeEventListener('ping', listener);
      log(box.dispatchEvent(make()));
    },
  },

  'one function in both phases': {
    needs: browserOrJsdom,
    run({ html, log, make }) {
      const { box, child } = html(CHILD);
      const listener = (event) => log(event.eventPhase);
      [true, false, true].forEach((capture) => box.addEventListener('ping', listener, capture));
      child.dispatchEvent(make());
      box.removeEventListener('ping', listener, true);
      child.dispatchEvent(make());
    },
  },

  'listeners that are added and removed on the way': {
    needs: browserOrJsdom,
    run({ html, listen, logs, log, make }) {
      const { box, child } = html(CHILD);
      const removed = logs('removed');
      listen(child, 'ping', () => {
        log('first');
        child.removeEventListener('ping', removed);
        listen(child, 'ping', logs('added here'));
        listen(box, 'ping', logs('added ahead'));
      });
      listen(child, 'ping', removed);
      child.dispatchEvent(make());
    },
  },

  'each way to stop': {
    needs: fullDom,
    run({ doc, html, listen, logs, make }) {
      const { box, child } = html(CHILD);
      ['stopPropagation', 'stopImmediatePropagation'].forEach((stop) => {
        listen(doc, stop, logs('before'), true);
        listen(box, stop, (event) => event[stop](), true);
        listen(box, stop, logs('beside'), true);
        listen(child, stop, logs('beyond'));
        child.dispatchEvent(make(stop));
      });
    },
  },

  'a target that is removed on the way': {
    needs: browserOrJsdom,
    run({ doc, html, listen, watch, make }) {
      const { box, child } = html(CHILD);
      listen(doc, 'ping', () => box.removeChild(child), true);
      watch([doc, box, child], 'ping');
      child.dispatchEvent(make());
    },
  },

  'once, with a duplicate that asks for more': {
    needs: modernEngine,
    // Older versions of ShadyDOM take a listener with other options for another one.
    repair: { of: ['retargeting'], gives: ['always', 'once', 'always'] },
    run({ html, listen, logs, make }) {
      const { box, child } = html(CHILD);
      const [once, always] = [logs('once'), logs('always')];
      listen(box, 'ping', once, { once: true });
      listen(box, 'ping', once);
      listen(box, 'ping', always, { capture: true });
      listen(box, 'ping', always, { capture: true, once: true });
      child.dispatchEvent(make());
      child.dispatchEvent(make());
    },
  },

  'a capture listener from before install, added again with once': {
    // The frame would have no ShadyDOM.
    needs: (win, setup) => browser(win, setup) && !setup.shady,
    // docs/limits.md: it gets a wrapper, and so its new options. Lists need one on every engine.
    repair: { of: ['window-target', 'capture-order'], gives: ['heard'] },
    run({ win, html, logs }) {
      const frame = html('<iframe id="frame"></iframe>').frame.contentWindow;
      const { documentElement } = frame.document;
      const listener = logs('heard');
      frame.document.addEventListener('ping', listener, true);
      if (win.ShadowRetarget) win.ShadowRetarget.install(frame);
      frame.document.addEventListener('ping', listener, { capture: true, once: true });
      [1, 2].forEach(() => documentElement.dispatchEvent(new frame.Event('ping')));
    },
  },

  "the window's listener from before install, added again and removed": {
    needs: (win, setup) => browser(win, setup) && !setup.shady,
    run({ win, html, log }) {
      const frame = html('<iframe id="frame"></iframe>').frame.contentWindow;
      const listener = ({ type }) => log(type);
      const fire = (type) => frame.dispatchEvent(new frame.Event(type));
      frame.addEventListener('ping', listener);
      if (win.ShadowRetarget) win.ShadowRetarget.install(frame);
      frame.addEventListener('ping', listener);
      // Some engines have the callback under our own type for a moment.
      ['ping', 'shadow-retarget'].forEach(fire);
      frame.removeEventListener('ping', listener);
      fire('ping');
    },
  },

  passive: {
    needs: modernEngine,
    run({ html, listen, log, make }) {
      const { box, child } = html(CHILD);
      const cancel = (event) => (event.preventDefault(), log(event.defaultPrevented));
      listen(box, 'ping', cancel, { passive: true, capture: true });
      listen(box, 'ping', cancel, { passive: true });
      log(child.dispatchEvent(make()));
      listen(box, 'ping', (event) => cancel(event), { passive: false, capture: true });
      log(child.dispatchEvent(make()));
    },
  },

  'a signal': {
    needs: (win, setup) => fullDom(win, setup) && !!win.AbortController,
    // Where the polyfill takes charge of the listeners, it supplies this option.
    repair: { of: TAKES_CHARGE, gives: ['capture', 'bubble', 'aborted'] },
    run({ win, html, listen, log, logs, make }) {
      const { box, child } = html(CHILD);
      const controller = new win.AbortController();
      const { signal } = controller;
      listen(box, 'ping', logs('capture'), { signal, capture: true });
      listen(box, 'ping', logs('bubble'), { signal });
      child.dispatchEvent(make());
      controller.abort();
      log('aborted');
      child.dispatchEvent(make());
    },
  },

  // Pages test for a feature by whether its getter is called.
  'the options that are read': {
    needs: (win, setup) => modernEngine(win, setup) && browserOrJsdom(win, setup),
    repair: { of: TAKES_CHARGE, gives: ['[capture once passive signal]'] },
    run({ html, log }) {
      const { box } = html('');
      const read = {};
      const options = {};
      ['capture', 'once', 'passive', 'signal'].forEach((name) =>
        Object.defineProperty(options, name, {
          get: () => void (read[name] = true),
          enumerable: true,
        }),
      );
      box.addEventListener('ping', () => {}, options);
      log(Object.keys(read).sort());
    },
  },

  'options that are frozen, or are changed afterwards': {
    needs: (win, setup) => modernEngine(win, setup) && browserOrJsdom(win, setup),
    run({ html, log, make }) {
      const { box, child } = html(CHILD);
      const options = { capture: true };
      box.addEventListener('ping', (event) => log('changed', event.eventPhase), options);
      log(Object.keys(options));
      options.capture = false;
      options.once = true;
      const frozen = Object.freeze({ capture: true });
      box.addEventListener('ping', (event) => log('frozen', event.eventPhase), frozen);
      child.dispatchEvent(make());
      child.dispatchEvent(make());
    },
  },
};
