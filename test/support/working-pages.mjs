// Pages that every DOM has right by itself, for browsers and for Node. `run` gets a window and a
// function that installs the polyfill there, or in the control does nothing. It is sent to browsers
// as text, so it can use only its arguments and InPage. `not` names DOMs that get it wrong unaided.
/* global InPage */

const lookalikes = {
  'a plain event with a view and a relatedTarget is delivered, and unchanged': {
    expected: ['h a', 'body a', 'after a'],
    run(win, install) {
      install();
      const { h, a, body, log, names } = InPage.page('h{a}', win);
      const event = Object.assign(InPage.ping(win), { view: win, relatedTarget: a });
      for (const target of [h, body])
        target.addEventListener('ping', () => log.push(names([target, event.relatedTarget])));
      h.dispatchEvent(event);
      return [...log, `after ${names([event.relatedTarget])}`];
    },
  },
  'a UIEvent with a relatedTarget leaves the tree that holds both': {
    expected: ['b'],
    not: ['ShadyDOM'],
    run(win, install) {
      install();
      const { h, a, b, log, names } = InPage.page('h{a b}', win);
      const event = new win.UIEvent('ping', { bubbles: true, composed: true });
      event.relatedTarget = b;
      h.addEventListener('ping', () => log.push(names([event.relatedTarget])));
      a.dispatchEvent(event);
      return log;
    },
  },
  'a subclass with the getters of a mouse event is delivered': {
    expected: ['a'],
    not: ['ShadyDOM'],
    run(win, install) {
      install();
      const { h, a, log, names } = InPage.page('h{a}', win);
      class Hover extends win.Event {}
      const members = { view: win, relatedTarget: a, clientX: 0, initMouseEvent() {} };
      for (const name of Object.keys(members))
        Object.defineProperty(Hover.prototype, name, { get: () => members[name] });
      const event = Object.setPrototypeOf(InPage.ping(win), Hover.prototype);
      h.addEventListener('ping', () => log.push(names([event.relatedTarget])), true);
      h.dispatchEvent(event);
      return log;
    },
  },
  'a plain event with touches keeps them as they are': {
    expected: [true, 'a'],
    run(win, install) {
      install();
      const { h, a, log, names } = InPage.page('h{a}', win);
      const touches = [{ identifier: 1, target: a }];
      const event = new win.Event('touchstart', { bubbles: true, composed: true });
      Object.assign(event, { view: win, touches, changedTouches: touches, targetTouches: touches });
      h.addEventListener('touchstart', () =>
        log.push(event.touches === touches, names([event.touches[0].target])),
      );
      a.dispatchEvent(event);
      return log;
    },
  },
};

const properties = {
  'a subclass assigns relatedTargets, which becomes an own property': {
    expected: [{ value: [], writable: true, enumerable: true, configurable: true }, true],
    run(win, install) {
      install();
      const { a, body, log } = InPage.page('h{a}', win);
      class Selection extends win.Event {
        constructor() {
          super('ping', { bubbles: true, composed: true });
          this.relatedTargets = [];
        }
      }
      const event = new Selection();
      const own = Object.getOwnPropertyDescriptor(event, 'relatedTargets');
      body.addEventListener('ping', () => log.push(event.relatedTargets === own.value));
      a.dispatchEvent(event);
      return [own, ...log];
    },
  },
  'a listener assigns relatedTargets, for the next one and for good': {
    expected: ['mine', 'mine'],
    run(win, install) {
      install();
      const { h, a, log } = InPage.page('h{a}', win);
      const event = InPage.ping(win);
      a.addEventListener('ping', () => (event.relatedTargets = 'mine'));
      h.addEventListener('ping', () => log.push(event.relatedTargets));
      a.dispatchEvent(event);
      return [...log, event.relatedTargets];
    },
  },
  'a mouse event has a getter for its relatedTarget, as a spy leaves it': {
    expected: ['p', true],
    run(win, install) {
      install();
      const { h, a, p, log, names } = InPage.page('h{a} p', win);
      const event = new win.MouseEvent('mouseover', { bubbles: true, composed: true });
      const get = () => p;
      Object.defineProperty(event, 'relatedTarget', { get, configurable: true });
      h.addEventListener('mouseover', () => log.push(names([event.relatedTarget])));
      a.dispatchEvent(event);
      return [...log, Object.getOwnPropertyDescriptor(event, 'relatedTarget').get === get];
    },
  },
  'a mouse event has a relatedTarget that cannot be changed': {
    expected: ['p'],
    run(win, install) {
      install();
      const { h, a, p, log, names } = InPage.page('h{a} p', win);
      const event = new win.MouseEvent('mouseover', { bubbles: true, composed: true });
      const fixed = { value: p, writable: false, configurable: false };
      Object.defineProperty(event, 'relatedTarget', fixed);
      h.addEventListener('mouseover', () => log.push(names([event.relatedTarget])));
      a.dispatchEvent(event);
      return log;
    },
  },
  'an event is given a mock for its target': {
    expected: ['typed', 'typed'],
    run(win, install) {
      install();
      const { p, input, log } = InPage.page('p(input)', win);
      const event = InPage.ping(win);
      Object.defineProperty(event, 'target', { value: { value: 'typed' } });
      p.addEventListener('ping', () => log.push(event.target.value), true);
      input.dispatchEvent(event);
      return [...log, event.target.value];
    },
    not: ['happy-dom'],
  },
};

const earlierListeners = {
  'a listener that is added again with once is a duplicate': {
    expected: ['heard', 'heard'],
    not: ['ShadyDOM'],
    run(win, install) {
      const { p, c, log, logs } = InPage.page('p(c)', win);
      const listener = logs('heard');
      p.addEventListener('ping', listener);
      install();
      p.addEventListener('ping', listener, { once: true });
      c.dispatchEvent(InPage.ping(win));
      c.dispatchEvent(InPage.ping(win));
      return log;
    },
  },
  // docs/limits.md: it moves to the end.
  'one that is added again runs once': {
    expected: ['first', 'second'],
    run(win, install) {
      const { p, c, log, logs } = InPage.page('p(c)', win);
      const first = logs('first');
      p.addEventListener('ping', first, true);
      p.addEventListener('ping', logs('second'), true);
      install();
      p.addEventListener('ping', first, true);
      c.dispatchEvent(InPage.ping(win));
      return log.sort();
    },
  },
  'one that is added again as passive can still cancel': {
    expected: false,
    run(win, install) {
      const { p, c } = InPage.page('p(c)', win);
      const cancel = (event) => event.preventDefault();
      p.addEventListener('ping', cancel);
      install();
      p.addEventListener('ping', cancel, { passive: true });
      return c.dispatchEvent(InPage.ping(win));
    },
  },
  'they run before later ones, and can be removed': {
    expected: ['early', 'late', 'early', 'late', 'removed', 'late', 'late'],
    run(win, install) {
      const { p, c, log, logs } = InPage.page('p(c)', win);
      const [early, late] = [logs('early'), logs('late')];
      for (const capture of [true, false]) p.addEventListener('ping', early, capture);
      install();
      for (const capture of [true, false]) p.addEventListener('ping', late, capture);
      c.dispatchEvent(InPage.ping(win));
      for (const capture of [true, false]) p.removeEventListener('ping', early, capture);
      log.push('removed');
      c.dispatchEvent(InPage.ping(win));
      return log;
    },
  },
};

const erasedListeners = {
  "it erases the document's capture listener": {
    expected: ['new', 'new'],
    not: ['jsdom'],
    run(win, install) {
      install();
      const { document, log, logs } = InPage.page('', win);
      document.addEventListener('ping', logs('erased'), true);
      document.open();
      document.write('<p>');
      document.close();
      document.addEventListener('ping', logs('new'));
      document.dispatchEvent(InPage.ping(win));
      document.body.dispatchEvent(InPage.ping(win));
      return log;
    },
  },
  'an erased listener can be added again': {
    expected: ['heard'],
    // ShadyDOM takes it for a duplicate.
    not: ['ShadyDOM'],
    run(win, install) {
      install();
      const { document, log, logs } = InPage.page('', win);
      const listener = logs('heard');
      document.addEventListener('ping', listener, true);
      document.open();
      document.write('<p>');
      document.close();
      document.addEventListener('ping', listener, true);
      document.body.dispatchEvent(InPage.ping(win));
      return log;
    },
  },
};

const kinds = {
  'objects that only look like mouse events': lookalikes,
  'properties that a page puts on events': properties,
  'listeners from before install': earlierListeners,
  'document.open()': erasedListeners,
};

/** Describes the samples that hold in a DOM. `test` takes the expected value and `run`. */
export function describeSamples(dom, test) {
  for (const [kind, samples] of Object.entries(kinds)) {
    describe(kind, () => {
      for (const [title, { expected, run, not = [] }] of Object.entries(samples)) {
        if (!not.includes(dom)) it(title, () => test(expected, run));
      }
    });
  }
}
