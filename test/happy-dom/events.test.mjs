// Which events happy-dom fires for forms and labels, who hears them, and what they carry.
import chai from 'chai';
import { describeScenes, inWindow, stage } from '../support/happy-dom-scenes.mjs';
import { EVERY_HAPPY_DOM, HAPPY_DOMS } from '../support/happy-doms.mjs';
import { useBrowser } from '../support/harness.mjs';

const { assert } = chai;

const FIELD = '<x-field id="x">x</x-field>';
const clickLabel = ({ l, hear }) => (hear('click focus'), l.click());

const setToNullAndBack = (name) => `(page) => {
  const { log, win } = page;
  const target = page.${name};
  const handler = (target.onkeyup = () => void log.push('handler'));
  for (const text of ['B', 'C']) target.addEventListener('keyup', () => log.push(text));
  target.onkeyup = null;
  target.onkeyup = handler;
  target.dispatchEvent(new win.Event('keyup'));
}`;
const FOLLOWS = ['B', 'C', 'handler'];
const asAction = (code) => new Function(`return ${code}`)();

describeScenes(
  'a handler in happy-dom that is set to null and back',
  { kept: { "follows the window's listeners": ['', asAction(setToNullAndBack('win')), FOLLOWS] } },
  EVERY_HAPPY_DOM,
);
describeScenes(
  'the same, from version 17',
  {
    kept: { "follows an element's": ['<p id="p"></p>', asAction(setToNullAndBack('p')), FOLLOWS] },
  },
  Object.fromEntries(Object.entries(EVERY_HAPPY_DOM).filter(([name]) => !/\b1[56]\./.test(name))),
);

describeScenes('targets in happy-dom', {
  mended: {},
  kept: {
    "EventTarget's own method takes a click to a disabled control": [
      '<input id="a" type="checkbox" disabled><button id="b" disabled></button>',
      ({ win, a, b, hear }) => {
        hear('click');
        const { dispatchEvent } = win.EventTarget.prototype;
        return [a, b].map((at) => dispatchEvent.call(at, new win.MouseEvent('click')));
      },
      ['click a', 'click b', [true, true]],
    ],
    "a target's own fields do not send an event to the window": [
      '<p id="p"></p>',
      ({ win, doc, p, log }) => {
        const fields = {
          defaultView: win,
          document: doc,
          ownerDocument: doc,
          window: win,
          host: p,
        };
        for (const at of [win, p]) at.addEventListener('ping', () => log.push('outside'), true);
        for (const target of [new (class extends win.EventTarget {})(), doc.createElement('x-y')]) {
          for (const [name, value] of Object.entries(fields))
            if (!(name in target)) target[name] = value;
          target.addEventListener('ping', (event) => log.push(event.composedPath().length));
          target.dispatchEvent(new win.Event('ping', { bubbles: true, composed: true }));
        }
      },
      [1, 1],
    ],
  },
});

describeScenes('forms and labels in happy-dom', {
  mended: {
    'requestSubmit() has no submitter unless it is given one': [
      '<div id="h">{<form id="f"><button id="b"></button></form>}</div>',
      ({ f, b, log }) => {
        f.addEventListener('submit', (event) => {
          event.preventDefault();
          log.push(event.submitter && event.submitter.id);
        });
        f.requestSubmit();
        f.requestSubmit(null);
        f.requestSubmit(b);
        b.click();
      },
      [null, null, 'b', 'b'],
    ],
    'a label clicks the form-associated element inside it, each time': [
      `<label id="l"><x-item></x-item>${FIELD}<input id="a"></label>`,
      ({ l, hear }) => (hear('click focus'), l.click(), l.click()),
      ['click l', 'click x', 'click l', 'click x'],
    ],
    'a label focuses and clicks the one that it names': [
      '<div id="h">{!<label id="l" for="x"></label><x-field id="x" tabindex="0">x</x-field>}</div>',
      clickLabel,
      ['click l', 'click h', 'focus x', 'focus h', 'click x', 'click h'],
    ],
    'a label focuses the delegate, past an override of focus()': [
      '<label id="l"><x-field id="x">{*<input id="a">}</x-field></label>',
      ({ l, x, log, hear }) => (
        (x.focus = () => log.push('override')),
        hear('click focus'),
        l.click()
      ),
      ['click l', 'focus a', 'focus x', 'click x'],
    ],
    'click() does nothing at a disabled form-associated element': [
      '<x-field id="x" disabled></x-field>',
      ({ x, hear }) => (hear('click'), x.click()),
      [],
    ],
  },
  kept: {
    'a label does not click one that is disabled': [
      `<fieldset disabled><label id="l">${FIELD}</label></fieldset>`,
      clickLabel,
      ['click l'],
    ],
    'a label does not repeat a click from inside the element': [
      '<label><x-field id="x">{<b id="b"></b>}</x-field></label>',
      ({ x, b, log }) => (x.addEventListener('click', () => log.push('click')), b.click()),
      ['click'],
    ],
  },
});

describeScenes('the members of events in happy-dom', {
  mended: {
    'a constructed event is not trusted': [
      '',
      ({ win }) =>
        [win.Event, win.CustomEvent, win.MouseEvent].map((Kind) => new Kind('x').isTrusted),
      [[false, false, false]],
    ],
    'what a click causes is trusted, although the click is not': [
      '<form id="f"><input id="a" type="checkbox"><button id="b"></button></form>',
      ({ f, a, b, log }) => {
        for (const type of ['click', 'input', 'change', 'submit', 'reset'])
          f.addEventListener(type, (event) => log.push(event.isTrusted));
        f.addEventListener('submit', (event) => event.preventDefault());
        a.click();
        b.click();
        f.reset();
      },
      [false, true, true, false, true, true],
    ],
    'charCode is as given, in a subclass too': [
      '',
      ({ win: { KeyboardEvent, UIEvent } }) => {
        class Key extends KeyboardEvent {}
        const event = new Key('keypress', { charCode: 97, key: 'a', bubbles: true });
        const { charCode, key, bubbles } = event;
        const kinds = [Key, KeyboardEvent, UIEvent].every((Kind) => event instanceof Kind);
        return [charCode, key, bubbles, kinds, new KeyboardEvent('keydown').charCode];
      },
      [[97, 'a', true, true, 0]],
    ],
    'which, x, y and getModifierState follow what was given': [
      '',
      ({ win }) => {
        const mouse = new win.PointerEvent('x', {
          button: 2,
          clientX: 4,
          clientY: 5,
          altKey: true,
        });
        const key = new win.KeyboardEvent('keydown', { keyCode: 13, shiftKey: true });
        const held = (event) => ['Alt', 'Shift'].filter((name) => event.getModifierState(name));
        return [
          mouse.which,
          mouse.x,
          mouse.y,
          key.which,
          new win.UIEvent('x').which,
          held(mouse),
          held(key),
        ];
      },
      [[3, 4, 5, 13, 0, ['Alt'], ['Shift']]],
    ],
    'returnValue cancels': [
      '<p id="p"></p>',
      ({ win, p, log, once }) => {
        once(p, 'ping', (event) => {
          log.push(event.returnValue);
          event.returnValue = false;
          log.push(event.returnValue);
        });
        return p.dispatchEvent(new win.Event('ping', { cancelable: true }));
      },
      [true, false, false],
    ],
  },
  kept: {},
});

describeScenes('what a click does in happy-dom', {
  mended: {
    "a button's type is read in any case": [
      '<form id="f"><button id="a" type="BUTTON"></button><button id="b" type="Reset"></button></form>',
      ({ f, a, b, hear }) => {
        f.addEventListener('submit', (event) => event.preventDefault());
        hear('submit reset');
        a.click();
        b.click();
      },
      ['reset f'],
    ],
  },
  kept: {
    'the icon of a button that is no submit button submits nothing': [
      `<form id="f">${['type="BUTTON"', 'command="--x"', 'commandfor="f"', 'type="x" command']
        .map((attributes) => `<button ${attributes}><i></i></button>`)
        .join('')}</form>`,
      ({ f, hear }) => {
        f.addEventListener('submit', (event) => event.preventDefault());
        hear('submit');
        for (const icon of f.querySelectorAll('i')) icon.click();
      },
      [],
    ],
    'a box that a listener makes a text field fires nothing': [
      '<input id="a" type="checkbox"><input id="b" type="radio">',
      ({ a, b, hear, once }) => {
        hear('input change');
        for (const box of [a, b]) {
          once(box, 'click', () => (box.type = 'text'));
          box.click();
        }
      },
      [],
    ],
    'a box that a listener makes a submit button submits': [
      '<form id="f"><input id="a" type="checkbox"></form>',
      ({ f, a, hear, once }) => {
        f.addEventListener('submit', (event) => event.preventDefault());
        hear('input change submit');
        once(a, 'click', () => (a.type = 'submit'));
        a.click();
      },
      ['submit f'],
    ],
    'a spy on the setter of checked sees no click': [
      '<label id="l"><input id="a" type="checkbox"></label>',
      ({ win, l, a, log }) => {
        const { prototype } = win.HTMLInputElement;
        const member = Object.getOwnPropertyDescriptor(prototype, 'checked');
        Object.defineProperty(prototype, 'checked', { set: log.push.bind(log) });
        l.click();
        Object.defineProperty(prototype, 'checked', member);
        return a.checked;
      },
      [true],
    ],
    'a click works whatever has become of the members of its target': [
      '<fieldset id="s"><input id="a" type="checkbox"></fieldset>',
      ({ s, a, hear }) => {
        hear('click change');
        const mocks = { hasAttribute: () => true, ownerDocument: null, localName: 'mock' };
        for (const at of [s, a]) {
          for (const [name, value] of Object.entries({ ...mocks, parentElement: at }))
            Object.defineProperty(at, name, { value });
        }
        a.click();
      },
      ['click a', 'change a'],
    ],
  },
});

describeScenes('an event that happy-dom has fired', {
  mended: {},
  kept: {
    'is not trusted when the page dispatches it again': [
      '<input id="a" type="checkbox">',
      ({ a, log, once }) => {
        const events = [];
        for (const type of ['focus', 'change']) once(a, type, (event) => events.push(event));
        a.focus();
        a.click();
        for (const event of events) {
          once(a, event.type, () => log.push(!!event.isTrusted));
          a.dispatchEvent(event);
        }
      },
      [false, false],
    ],
  },
});

/** The `on…` members of each kind of target that cancel an event by returning false. */
function cancellingHandlers(win, names) {
  const doc = win.document;
  const targets = {
    window: win,
    document: doc,
    div: doc.createElement('div'),
    text: doc.createTextNode(''),
    root: doc.createElement('div').attachShadow({ mode: 'open' }),
    request: new win.XMLHttpRequest(),
    subclass: new (class Emitter extends win.EventTarget {})(),
  };
  return Object.entries(targets).flatMap(([kind, target]) =>
    names
      .filter((name) => {
        target[name] = () => false;
        const goesOn = target.dispatchEvent(new win.Event(name.slice(2), { cancelable: true }));
        target[name] = null;
        return !goesOn;
      })
      .map((name) => `${kind}.${name}`),
  );
}

describeScenes('what a page has done to its own objects in happy-dom', {
  mended: {},
  kept: {
    "a component's method is no handler, though it has the name of one": [
      '',
      ({ win, doc }) => {
        class Item extends win.HTMLElement {
          onclick() {
            return false;
          }
        }
        win.customElements.define('x-item', Item);
        return doc
          .createElement('x-item')
          .dispatchEvent(new win.Event('click', { cancelable: true }));
      },
      [true],
    ],
    'an event that is not extensible is dispatched': [
      '<p id="p"></p>',
      ({ win, p, hear }) => (
        hear('ping'),
        p.dispatchEvent(Object.preventExtensions(new win.Event('ping')))
      ),
      ['ping p', true],
    ],
  },
});

describe('false from an on… member in happy-dom', () => {
  const browser = useBrowser('chromium');
  for (const [version, { Window }] of Object.entries(HAPPY_DOMS)) {
    it(`cancels only where it does in Chromium, on ${version}`, async () => {
      const names = new Set(['onping', 'onfocusin', 'onhashchange']);
      const { document } = new Window();
      for (const sample of [document, document.body, document.defaultView]) {
        for (let owner = sample; owner; owner = Object.getPrototypeOf(owner))
          for (const name of Object.getOwnPropertyNames(owner))
            if (/^on/.test(name)) names.add(name);
      }
      await browser.open([]);
      const inPage = `(names) => (${cancellingHandlers})(window, names)`;
      const right = await browser.evaluate(inPage, [...names]);
      const seen = await inWindow(Window, true, (win) => cancellingHandlers(win, [...names]));
      assert.includeMembers(seen, ['div.onclick', 'window.onhashchange', 'document.onkeydown']);
      assert.deepEqual(
        seen.filter((name) => !right.includes(name)),
        [],
      );
    });
  }
});

// A browser has these otherwise, but suites that were written for happy-dom count on them.
for (const [version, { Window }] of Object.entries(HAPPY_DOMS)) {
  describe(`what suites do in happy-dom ${version}`, () => {
    async function assertAsUnaided(expected, ...scene) {
      for (const isAided of [false, true])
        assert.deepEqual(await inWindow(Window, isAided, (win) => stage(win, ...scene)), expected);
    }

    it('assign to the members that it lacks', () =>
      assertAsUnaided([[true, 13, 13, 'text']], '', ({ win }) => {
        const given = { isTrusted: true, which: 13, charCode: 13, returnValue: 'text' };
        const event = Object.assign(new win.KeyboardEvent('beforeunload'), given);
        return Object.keys(given).map((name) => event[name]);
      }));

    it('click a form-associated element from its label, as element-internals-polyfill does', () =>
      assertAsUnaided(
        ['click l', 'click x'],
        `<label id="l" for="x"></label>${FIELD}`,
        ({ l, x, hear }) => {
          hear('click');
          l.addEventListener('click', () => x.click());
          l.click();
        },
      ));
  });
}
