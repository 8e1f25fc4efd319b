import { browser, browserOrJsdom, fullDom, modernEngine } from './needs.mjs';

const PAIR = '<p id="one"></p><p id="two"></p>';

export const eventObjects = {
  'an event that is dispatched again elsewhere': {
    run({ html, listen, log, make }) {
      const { box, one, two } = html(PAIR);
      const event = make();
      listen(box, 'ping', () => log(event.currentTarget));
      log(one.dispatchEvent(event), two.dispatchEvent(event));
    },
  },

  'an event before its dispatch and after': {
    needs: browserOrJsdom,
    run({ html, listen, log, make }) {
      const { box, one } = html(PAIR);
      const event = make();
      const logState = () =>
        log(event.target, event.currentTarget, event.eventPhase, event.defaultPrevented);
      listen(box, 'ping', () => event.preventDefault(), true);
      logState();
      [1, 2].forEach(() => (log(one.dispatchEvent(event)), logState()));
    },
  },

  'a dispatch inside a dispatch': {
    needs: fullDom,
    run({ html, listen, log, make }) {
      const { box, one, two } = html(PAIR);
      listen(one, 'ping', (event) => (two.dispatchEvent(make()), log('back', event.currentTarget)));
      listen(box, 'ping', (event) => log(event.target));
      one.dispatchEvent(make());
    },
  },

  'createEvent and initEvent': {
    needs: fullDom,
    run({ doc, html, listen, log }) {
      const { box, one } = html(PAIR);
      listen(box, 'ping', (event) => log(event.type, event.cancelable, event.detail));
      const event = doc.createEvent('Event');
      event.initEvent('ping', true, true);
      one.dispatchEvent(event);
      const custom = doc.createEvent('CustomEvent');
      custom.initCustomEvent('ping', true, false, 7);
      one.dispatchEvent(custom);
    },
  },

  'initMouseEvent with a related target': {
    needs: browserOrJsdom,
    run({ win, doc, html, listen, log }) {
      const { box, one, two } = html(PAIR);
      const event = doc.createEvent('MouseEvents');
      const keys = [true, false, false, false];
      event.initMouseEvent('mouseover', true, true, win, 0, 1, 2, 3, 4, ...keys, 0, two);
      listen(box, 'mouseover', () => log(event.relatedTarget, event.clientX, event.ctrlKey), true);
      one.dispatchEvent(event);
      log(event.relatedTarget, event.view);
    },
  },

  'constructors, and what they make': {
    needs: fullDom,
    run({ win, doc, log }) {
      const event = new win.CustomEvent('ping', { detail: 7, bubbles: true });
      log(event.detail, event.bubbles, event.cancelable, !!event.isTrusted);
      log(event instanceof win.CustomEvent, event instanceof win.Event);
      log(doc.createEvent('Event') instanceof win.Event);
      log(Object.prototype.toString.call(event), win.Event.AT_TARGET);
    },
  },

  'the constructor of an event': {
    // ShadyDOM replaces the constructors, and leaves this member behind. On PhantomJS it is fixed on
    // each event, and names the constructor that we must wrap to carry `composed`.
    needs: (win, setup) => !setup.shady && setup.engine !== 'phantomjs',
    run({ win, log }) {
      log(new win.CustomEvent('ping').constructor === win.CustomEvent);
    },
  },

  'the class and the keys of an event in flight': {
    needs: fullDom,
    run({ win, html, listen, log }) {
      const { box, one } = html(PAIR);
      const event = new win.CustomEvent('ping', { bubbles: true });
      // Names with two underscores are ShadyDOM's notes.
      const keys = () => Object.keys(event).filter((key) => !/^__/.test(key));
      const logKeys = () => log(event instanceof win.CustomEvent, keys().sort());
      listen(box, 'ping', logKeys, true);
      one.dispatchEvent(event);
      logKeys();
    },
  },

  'properties that the page puts on an event': {
    run({ html, listen, log, make }) {
      const { box, one, two } = html(PAIR);
      const event = make();
      event.relatedTarget = two;
      event.relatedTargets = 'mine';
      listen(one, 'ping', () => (event.handled = true));
      listen(box, 'ping', () => log(event.relatedTarget, event.relatedTargets, event.handled));
      one.dispatchEvent(event);
    },
  },

  'a subclass of Event': {
    needs: modernEngine,
    run({ win, html, listen, log }) {
      const { box, one } = html(PAIR);
      // As text, so that it is not compiled to ES5.
      const source = 'return class extends Base { get answer() { return this.type + 42; } }';
      const Special = new Function('Base', source)(win.Event);
      listen(box, 'ping', (event) => log(event instanceof Special, event.answer, event.target));
      one.dispatchEvent(new Special('ping', { bubbles: true }));
    },
  },

  'the old names of members': {
    needs: browser,
    run({ win, html, listen, log, make }) {
      const { box, one } = html(PAIR);
      listen(box, 'ping', (event) => {
        log(event.srcElement, win.event === event, event.returnValue, event.cancelBubble);
        event.returnValue = false;
      });
      log(one.dispatchEvent(make()), win.event && win.event.type);
    },
  },
};
