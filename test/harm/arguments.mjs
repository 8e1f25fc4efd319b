// Wrong arguments and receivers must get the error that the engine gives, or be let pass as it does.
import { browserOrJsdom, fullDom } from './needs.mjs';

const listener = () => {};

export const wrongArguments = {
  'too few arguments': {
    needs: fullDom,
    run({ html, attempt }) {
      const { box } = html('');
      attempt('add', () => box.addEventListener());
      attempt('add with a type', () => box.addEventListener('ping'));
      attempt('remove', () => box.removeEventListener());
      attempt('remove with a type', () => box.removeEventListener('ping'));
      attempt('dispatch', () => box.dispatchEvent());
    },
  },

  'what is no listener': {
    needs: fullDom,
    run({ html, attempt, make }) {
      const { box } = html('');
      [null, undefined, 'text', 7].forEach((callback) => {
        attempt(`add ${callback}`, () => box.addEventListener('ping', callback, true));
        attempt(`remove ${callback}`, () => box.removeEventListener('ping', callback, true));
      });
      attempt('dispatch', () => box.dispatchEvent(make()));
    },
  },

  'removing what was never added': {
    run({ html, attempt }) {
      const { box } = html('');
      attempt('remove', () => box.removeEventListener('ping', listener));
      attempt('remove capture', () => box.removeEventListener('ping', listener, true));
    },
  },

  'types that are no plain strings': {
    needs: browserOrJsdom,
    run({ html, listen, log, make }) {
      const { box } = html('');
      [7, null, { toString: () => 'text' }].forEach((type) => {
        listen(box, type, (event) => log(event.type), true);
        box.dispatchEvent(make(String(type)));
      });
    },
  },

  'options that are neither a flag nor an object': {
    needs: browserOrJsdom,
    run({ html, log, make }) {
      const { box, child } = html('<p id="child"></p>');
      [null, undefined, 0, 1, '', 'yes'].forEach((options) =>
        box.addEventListener('ping', (event) => log(options, event.eventPhase), options),
      );
      child.dispatchEvent(make());
    },
  },

  'what is no event': {
    needs: fullDom,
    run({ html, attempt }) {
      const { box } = html('');
      attempt('null', () => box.dispatchEvent(null));
      attempt('a string', () => box.dispatchEvent('ping'));
      attempt('an object', () => box.dispatchEvent({ type: 'ping' }));
    },
  },

  'an event that is not initialised, or is in flight': {
    needs: browserOrJsdom,
    run({ doc, html, listen, attempt, make }) {
      const { box } = html('');
      attempt('not initialised', () => box.dispatchEvent(doc.createEvent('Event')));
      listen(box, 'ping', (event) => attempt('in flight', () => doc.dispatchEvent(event)));
      box.dispatchEvent(make());
    },
  },

  'a receiver that is no event target': {
    needs: fullDom,
    run({ html, attempt, make }) {
      const { box } = html('');
      attempt('add', () => box.addEventListener.call({}, 'ping', listener, true));
      attempt('remove', () => box.removeEventListener.call({}, 'ping', listener, true));
      attempt('dispatch', () => box.dispatchEvent.call({}, make()));
    },
  },

  'a receiver that is no event': {
    needs: fullDom,
    run({ attempt, make }) {
      ['stopPropagation', 'stopImmediatePropagation', 'preventDefault'].forEach((name) =>
        attempt(name, () => make()[name].call({})),
      );
    },
  },

  'constructors that are misused': {
    needs: fullDom,
    run({ win, attempt }) {
      attempt('no type', () => new win.Event().type);
      attempt('no new', () => win.Event('ping').type);
      attempt('null for options', () => new win.Event('ping', null).bubbles);
    },
  },
};
