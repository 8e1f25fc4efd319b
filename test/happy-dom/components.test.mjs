// What component tests do in happy-dom. Chromium, without the polyfill, vouches for each value.
import chai from 'chai';
import { inWindow } from '../support/happy-dom-scenes.mjs';
import { HAPPY_DOMS } from '../support/happy-doms.mjs';
import { useBrowser } from '../support/harness.mjs';

const { assert } = chai;

/** Builds a host `h`, and runs an action on the elements by id. It is sent to the browser as text. */
function stage(win, shadow, light, action) {
  const doc = win.document;
  doc.body.innerHTML = `<div id="h">${light}</div>`;
  const root = doc.body.firstChild.attachShadow({ mode: 'open' });
  root.innerHTML = shadow;
  const log = [];
  const page = { win, doc, root, log };
  for (const tree of [doc, root]) tree.querySelectorAll('[id]').forEach((at) => (page[at.id] = at));
  page.cancel = (at, type = 'click') =>
    at.addEventListener(type, (event) => event.preventDefault());
  page.hear = (at, type) =>
    at.addEventListener(type, (event) => log.push(event.composedPath()[0].id));
  if (!win.navigation) win.open = () => log.push('follows');
  else win.navigation.onnavigate = (event) => (event.preventDefault(), log.push('follows'));
  return [action(page) ?? null, ...log];
}

const B = '<b id="b"></b>';
const BOX = '<input id="box" type="checkbox">';
const LINK = '<a id="a" href="#next"><slot></slot></a>';
const LABEL = `<label>${BOX}<slot></slot></label>`;
const RADIOS = '<input id="one" type="radio" name="n"><input id="two" type="radio" name="n">';

/** By title: the expected value, the shadow tree, the host's children and the action. */
const MENDED = {
  'slotted content follows a link once': [[null, 'follows'], LINK, B, ({ b }) => b.click()],
  'a router stops a link': [
    [null],
    LINK,
    '',
    ({ a, doc, cancel }) => (cancel(doc), a.appendChild(doc.createElement('i')).click()),
  ],
  'slotted text ticks a box': [[true], LABEL, B, ({ b, box }) => (b.click(), box.checked)],
  'slotted content submits': [
    [null, 'f'],
    '<form id="f"><button><slot></slot></button></form>',
    B,
    ({ b, f, cancel, hear }) => (cancel(f, 'submit'), hear(f, 'submit'), b.click()),
  ],
  'a button finds its form by id in its tree': [
    [null, 'f'],
    '<form id="f"></form><button id="b" form="f"></button>',
    '',
    ({ b, f, cancel, hear }) => (cancel(f, 'submit'), hear(f, 'submit'), b.click()),
  ],
  'slotted content opens details': [
    [true],
    '<details id="d"><summary><slot></slot></summary></details>',
    B,
    ({ b, d }) => (b.click(), d.open),
  ],
  'the host hears input': [
    [null, 'box'],
    BOX,
    '',
    ({ h, box, hear }) => (hear(h, 'input'), hear(h, 'change'), box.click()),
  ],
  "the host hears a label's two clicks": [
    [null, 'b', 'box'],
    `<label>${BOX}${B}</label>`,
    '',
    ({ h, b, hear }) => (hear(h, 'click'), b.click()),
  ],
  'a label focuses its control': [
    [null, 'box'],
    LABEL,
    B,
    ({ h, b, hear }) => (hear(h, 'focusin'), b.click()),
  ],
  'a cancelled radio button gives way to the last': [
    [true],
    RADIOS,
    '',
    ({ h, one, two, cancel }) => (one.click(), cancel(h), two.click(), one.checked && !two.checked),
  ],
  'a disabled fieldset disables a box': [
    [false],
    `<fieldset disabled>${BOX}</fieldset>`,
    '',
    ({ box }) => (box.click(), box.checked),
  ],
  "an override of dispatchEvent sees the page's calls only": [
    [null, 'ping'],
    '<slot></slot>',
    '<button id="b"></button>',
    ({ win, h, b, log }) => {
      for (const at of [h, b]) {
        const { dispatchEvent } = at;
        at.dispatchEvent = (event) => (log.push(event.type), dispatchEvent.call(at, event));
      }
      b.focus();
      b.click();
      b.blur();
      b.dispatchEvent(new win.Event('ping', { bubbles: true }));
    },
  ],
  'elements and text have an assignedSlot': [
    ['s s true'],
    '<slot id="s"></slot>',
    `${B}text`,
    ({ h, b }) =>
      `${b.assignedSlot?.id} ${b.nextSibling.assignedSlot?.id} ${h.assignedSlot === null}`,
  ],
  'window.event is set outside shadow trees': [
    [true, false, true],
    B,
    '',
    ({ win, h, b, log }) => {
      for (const at of [b, h])
        at.addEventListener('click', (event) => log.push(win.event === event));
      b.click();
      return win.event === undefined;
    },
  ],
  'drag and wheel events have a related target': [
    [null, 'h', 'h'],
    B,
    '',
    ({ win, doc, h, log }) => {
      doc.addEventListener('ping', (event) => log.push(event.relatedTarget?.id));
      for (const Kind of [win.DragEvent, win.WheelEvent])
        doc.dispatchEvent(new Kind('ping', { relatedTarget: h }));
    },
  ],
};

/** These hold in happy-dom without the polyfill too. */
const KEPT = {
  'a box is ticked although PointerEvent is a mock': [
    [true],
    BOX,
    '',
    ({ win, box }) => {
      win.PointerEvent = class extends win.Event {};
      box.click();
      return box.checked;
    },
  ],
  'a router stops a link around a slot': [
    [null],
    LINK,
    B,
    ({ b, doc, cancel }) => (cancel(doc), b.click()),
  ],
  'the host stops a label': [
    [false],
    LABEL,
    B,
    ({ h, b, box, cancel }) => (cancel(h), b.click(), box.checked),
  ],
  'a slotted button ticks no box': [
    [false],
    LABEL,
    '<button id="b"></button>',
    ({ b, box }) => (b.click(), box.checked),
  ],
  'slotted content leaves details open': [
    [true],
    '<details id="d" open><slot></slot></details>',
    B,
    ({ b, d }) => (b.click(), d.open),
  ],
  'a slotted link in a summary is followed': [
    [false, 'follows'],
    '<details id="d"><summary><slot></slot></summary></details>',
    '<a id="a" href="#next"></a>',
    ({ a, d }) => (a.click(), d.open),
  ],
  'false from onerror cancels nothing': [
    [true],
    '',
    '',
    ({ win }) => {
      win.onerror = () => false;
      return win.dispatchEvent(new win.ErrorEvent('error', { cancelable: true }));
    },
  ],
  'a box is ticked past the setter that React lays on it': [
    [true],
    BOX,
    '',
    ({ box, log }) => {
      const { get } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(box), 'checked');
      Object.defineProperty(box, 'checked', {
        get,
        set() {
          log.push('set');
        },
      });
      box.click();
      return box.checked;
    },
  ],
};

/** Where happy-dom differs from Chromium with no shadow tree, and suites may count on it. */
const LEFT = {
  'toggle is fired at once': [
    '<details id="d"></details>',
    ({ d, hear }) => void (hear(d, 'toggle'), (d.open = true)),
  ],
  'a reset cannot be cancelled': [
    `<form id="f">${BOX}</form>`,
    ({ f, box, cancel }) => (cancel(f, 'reset'), box.click(), f.reset(), box.checked),
  ],
  'a radio button outside forms unchecks one inside': [
    '<form><input id="one" type="radio" name="n"></form><input id="two" type="radio" name="n">',
    ({ one, two }) => (one.click(), two.click(), one.checked),
  ],
  'a form resets a box of the form inside it': [
    `<form id="outer"></form><form id="inner">${BOX}</form>`,
    ({ outer, inner, box }) => (outer.append(inner), box.click(), outer.reset(), box.checked),
  ],
  'a click that is dispatched at a disabled box is dropped': [
    '<input id="box" type="checkbox" disabled>',
    ({ win, box }) => box.dispatchEvent(new win.MouseEvent('click')),
  ],
};

describe('Chromium, where happy-dom is measured by it', () => {
  const browser = useBrowser('chromium');
  async function inChromium(shadow, light, action) {
    await browser.open([]);
    return browser.evaluate(`(...trees) => (${stage})(window, ...trees, ${action})`, shadow, light);
  }
  for (const [title, [expected, ...page]] of Object.entries({ ...MENDED, ...KEPT }))
    it(title, async () => assert.deepEqual(await inChromium(...page), expected));

  for (const [title, page] of Object.entries(LEFT)) {
    it(`does not agree that ${title}`, async () => {
      const { Window } = Object.values(HAPPY_DOMS)[0];
      const seen = await inWindow(Window, false, (win) => stage(win, '', ...page));
      assert.notDeepEqual(await inChromium('', ...page), seen);
    });
  }
});

for (const [version, { Window }] of Object.entries(HAPPY_DOMS)) {
  describe(`happy-dom ${version}`, () => {
    const both = async (action, settings) => [
      await inWindow(Window, false, action, settings),
      await inWindow(Window, true, action, settings),
    ];
    for (const [title, [expected, ...page]] of Object.entries({ ...MENDED, ...KEPT })) {
      it(title, async () => {
        const [bare, aided] = await both((win) => stage(win, ...page));
        assert.deepEqual(aided, expected);
        // Version 15 follows a link only if that is the target.
        const isRightUnaided = title in KEPT || (version === '15.11.7' && /router/.test(title));
        assert[isRightUnaided ? 'deepEqual' : 'notDeepEqual'](bare, expected, 'unaided');
      });
    }

    for (const [title, page] of Object.entries(LEFT)) {
      it(`is left so that ${title}`, async () =>
        assert.deepEqual(...(await both((win) => stage(win, '', ...page)))));
    }

    for (const settings of [{}, { errorCapture: 'disabled' }, { disableErrorCapturing: true }]) {
      it(`reports errors and rejections as it does unaided, with ${JSON.stringify(settings)}`, async () => {
        async function fail(win) {
          const log = [];
          const rejection = Promise.reject(new Error('rejected'));
          rejection.catch(() => {});
          win.addEventListener('error', ({ message }) => log.push(message));
          win.document.addEventListener('ping', () => rejection);
          win.document.addEventListener('ping', () => assert.fail('thrown'));
          try {
            win.document.dispatchEvent(new win.Event('ping'));
          } catch ({ message }) {
            log.push(`the caller gets ${message}`);
          }
          await new Promise((resolve) => setTimeout(resolve));
          return log;
        }
        const [bare, aided] = await both(fail, settings);
        assert.isNotEmpty(bare);
        assert.deepEqual(aided, bare);
      });
    }

    it('runs an attribute handler once, before the button acts', async () => {
      const settings =
        version === '15.11.7'
          ? {}
          : {
              enableJavaScriptEvaluation: true,
              suppressInsecureJavaScriptEnvironmentWarning: true,
            };
      const form = `<form id="f"><button id="b" onclick="document.body.title += 'ran'"></button></form>`;
      const submit = ({ doc, f, b, log, cancel }) => {
        cancel(f, 'submit');
        f.addEventListener('submit', () => log.push(doc.body.title));
        b.click();
      };
      for (const seen of await both((win) => stage(win, '', form, submit), settings))
        assert.deepEqual(seen, [null, 'ran']);
    });
  });
}
