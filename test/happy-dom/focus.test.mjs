// Focus across trees in happy-dom.
import chai from 'chai';
import { diagnose, install } from 'shadow-retarget/install';
import { describeScenes, inWindow, stage } from '../support/happy-dom-scenes.mjs';
import { EVERY_HAPPY_DOM, HAPPY_DOMS } from '../support/happy-doms.mjs';

const { assert } = chai;

const [A, B, C] = ['a', 'b', 'c'].map((id) => `<input id="${id}">`);
const host = (inside, id = 'h', attributes = '') => `<div id="${id}" ${attributes}>${inside}</div>`;
const delegatesTo = (inside, expected) => [
  host(`{*${inside}}`),
  ({ h, active }) => (h.focus(), active()),
  [expected],
];

/** The main cases. They run on every version. */
const ACROSS_TREES = {
  'a root that does not hold the focus has no active element': [
    host(`{${A}}`) + host(`{!${host(`{${B}}`, 'i')}}`, 'g'),
    ({ b, roots: { h, g, i } }) => (b.focus(), [h, g, i].map((at) => at.activeElement?.id ?? null)),
    [[null, 'i', 'b']],
  ],
  'a host delegates focus, and gives it up': [
    host(`{*<b id="t">text</b>${A}${B}}`),
    ({ h, log, roots, hear, active }) => {
      hear('focus blur');
      h.focus();
      log.push(active(), roots.h.delegatesFocus);
      h.blur();
      return active();
    },
    ['focus a', 'focus h', 'h a', true, 'blur a', 'blur h', ''],
  ],
  'nothing inside an inert host takes the focus': [
    A + host(`{${B}}`, 'h', 'inert'),
    ({ a, b, active }) => (a.focus(), b.focus(), active()),
    ['a'],
  ],
  'a plain `disabled` property does not keep the focus from an element, or on it': [
    '<x-item id="x" tabindex="0">x</x-item>',
    ({ x, log, hear, active }) => {
      x.disabled = true;
      hear('focus blur');
      x.addEventListener('focus', () => log.push(x.disabled));
      x.focus();
      x.blur();
      return active();
    },
    ['focus x', true, 'blur x', ''],
  ],
  'a focus listener moves the focus on': [
    A + B,
    ({ a, b, once, hear }) => (hear(), once(a, 'focus', () => b.focus()), a.focus()),
    ['focus a', 'blur a/b', 'focusout a/b', 'focus b/a', 'focusin b/a'],
  ],
  'hosts match :focus and :focus-within, and only the element :focus-visible': [
    host(host(`{!${host(host(`{${A}${B}}`, 'g'), 'p')}}`), 'o') + C,
    ({ a, matching }) => (a.focus(), [':focus', ':focus-within', ':focus-visible'].map(matching)),
    [['h g a', 'o h p g a', 'a']],
  ],
  'every kind of query follows the focus': [
    host(host(`{<p id="p">${A}${B}</p>}`), 'o'),
    ({ doc, a, b, p, log, roots }) => {
      for (const move of [() => a.focus(), () => b.focus(), () => b.blur()]) {
        move();
        const found = [
          roots.h.querySelector(':focus'),
          a.closest(':focus-within'),
          doc.querySelector('div:focus-within > :focus'),
          ...p.querySelectorAll('input:not(:focus)'),
        ];
        log.push(found.map((element) => element?.id ?? '-').join(' '));
      }
    },
    ['a a h b', 'b p h a', '- - - a b'],
  ],
  'a select takes part, although it is a proxy': [
    host(`{*<select id="s"></select>${A}}`),
    ({ h, s, a, log, hear, matching }) => {
      hear('focus blur');
      h.focus();
      log.push(matching(':focus'));
      a.focus();
      s.focus();
      s.blur();
    },
    // prettier-ignore
    ['focus s', 'focus h', 'h s', 'blur s/a', 'focus a/s', 'blur a/s', 'focus s/a', 'blur s', 'blur h'],
  ],
};

describeScenes('focus, on every happy-dom', { mended: ACROSS_TREES, kept: {} }, EVERY_HAPPY_DOM);

describeScenes('delegatesFocus in happy-dom', {
  mended: {
    'goes to an element with autofocus first': delegatesTo(`${A}<input id="b" autofocus>`, 'h b'),
    'goes to a negative tabindex': delegatesTo(`<b id="t" tabindex="-1">t</b>${A}`, 'h t'),
    'goes on through a host that delegates': delegatesTo(host(`{!*${A}}`, 'g') + B, 'h g a'),
    'passes a host that does not': delegatesTo(host(`{${A}}`, 'g') + B, 'h b'),
    'passes what cannot have the focus': delegatesTo(
      `<a>a</a><label>l</label><input type="hidden"><button disabled></button><i tabindex="x">i</i>
      <fieldset disabled><input></fieldset><p inert><input></p><a id="a" href="#">a</a>`,
      'h a',
    ),
    'passes what the markup hides': delegatesTo(
      `<p hidden><input></p><dialog><input></dialog>${host('{}<input>', 'g')}
      <details><input><summary id="s">s</summary></details>`,
      'h s',
    ),
    'passes slotted elements, and the fallback of their slot': [
      host(`{*<slot>${A}</slot>${B}}${C}`),
      ({ h, active }) => (h.focus(), active()),
      ['h b'],
    ],
    'leaves the focus alone if there is no delegate': [
      A + host('{*text}', 'h', 'tabindex="0"'),
      ({ a, h, active }) => (a.focus(), h.focus(), active()),
      ['a'],
    ],
    'leaves the focus where it is inside the host': [
      host(`{*${A}${B}<slot></slot>}${C}`),
      ({ h, b, c, active }) => [b, c].map((at) => (at.focus(), h.focus(), active())),
      [['h b', 'c']],
    ],
    'is not stopped by a `disabled` property of the host': [
      host(`{*${A}}`),
      ({ h, active }) => ((h.disabled = true), h.focus(), active()),
      ['h a'],
    ],
  },
  kept: {},
});

describeScenes('moves of the focus in happy-dom', {
  mended: {
    'blur() on a host that does not delegate': [
      host(`{!${host(`{${A}}`, 'g')}}`),
      ({ a, h, active }) => (a.focus(), h.blur(), active()),
      [''],
    ],
    'a slot inside an inert element makes its content inert': [
      host(`{<p inert><slot></slot></p>}${A}`),
      ({ a, active }) => (a.focus(), active()),
      [''],
    ],
    'a disabled control refuses the focus': [
      '<fieldset disabled><x-field id="x" tabindex="0">x</x-field><input id="a"></fieldset>',
      ({ a, x, active }) => (a.focus(), x.focus(), active()),
      [''],
    ],
    'related targets are retargeted, and a move inside a host stays there': [
      host(`{${A}${B}}`) + host(`{!${C}}`, 'g'),
      ({ a, b, c, hear }) => (a.focus(), hear('focus blur'), b.focus(), c.focus()),
      ['blur a/b', 'focus b/a', 'blur b/g', 'blur h/g', 'focus c/h', 'focus g/h'],
    ],
    'a blur listener sends the focus elsewhere': [
      A + B + C,
      ({ a, b, c, once, hear, active }) => {
        a.focus();
        hear();
        once(a, 'blur', () => c.focus());
        b.focus();
        return active();
      },
      ['blur a/b', 'focus c', 'focusin c', 'focusout a', 'c'],
    ],
    'a focusout listener takes the focus back': [
      A + B,
      ({ a, b, once, active }) => (
        a.focus(),
        once(a, 'focusout', () => a.focus()),
        b.focus(),
        active()
      ),
      ['a'],
    ],
    'a blur listener removes the next element': [
      A + B,
      ({ a, b, once, hear }) => (a.focus(), hear(), once(a, 'blur', () => b.remove()), b.focus()),
      ['blur a/b', 'focusout a/b'],
    ],
    'a move does not call an override of blur()': [
      A + B,
      ({ a, b, log, hear }) => {
        a.blur = () => log.push('override');
        a.focus();
        hear('blur');
        b.focus();
        a.blur();
      },
      ['blur a/b', 'override'],
    ],
    'the events are trusted, and cannot be cancelled': [
      A,
      ({ a, log }) => {
        for (const type of ['focus', 'blur'])
          a.addEventListener(type, (event) => log.push(event.isTrusted, event.cancelable));
        a.focus();
        a.blur();
      },
      [true, false, true, false],
    ],
    ':focus-within follows slots': [
      host(`{<p id="p"><slot id="s"></slot></p><slot id="t" name="t"></slot>}${A}`),
      ({ a, matching }) => (a.focus(), [':focus', ':focus-within'].map(matching)),
      [['a', 'h p s a']],
    ],
    ':focus-within stays on shared ancestors during a move': [
      host(`{<p id="p">${A}</p>${B}}`),
      ({ a, b, log, once, matching }) => {
        a.focus();
        once(a, 'focusout', () => log.push(matching(':focus-within')));
        b.focus();
      },
      ['h'],
    ],
    'the focus does not come back with a node that was removed': [
      host(`{${host(`{${A}<select id="s"></select>}`, 'g')}}`),
      ({ doc, h, g, a, s, log, roots, active, matching }) => {
        const moves = [
          () => doc.body.append(h),
          () => roots.h.append(g),
          (at) => roots.g.append(at),
        ];
        for (const at of [a, s])
          for (const move of moves) log.push((at.focus(), move(at), active() + matching(':focus')));
      },
      ['', '', '', '', '', ''],
    ],
    'the body does not match :focus when nothing does': [
      A,
      ({ doc }) => doc.querySelector(':focus')?.localName ?? null,
      [null],
    ],
  },
  kept: {
    'blur() on a host leaves the focus on its light child': [
      host(`{*<slot></slot>}${A}`),
      ({ a, h, active }) => (a.focus(), h.blur(), active()),
      ['a'],
    ],
    'a modal dialog escapes an inert host': [
      host(`{<dialog id="d">${A}${B}</dialog>}`, 'h', 'inert'),
      ({ d, b, active }) => (d.showModal(), b.focus(), active()),
      ['h b'],
    ],
    'selectors that only look like :focus are left alone': [
      '<p id="p" class="on:focus" title=":focus"></p>',
      ({ p }) => ['.on\\:focus', '[title=":focus"]', "[title=':focus']"].map((s) => p.matches(s)),
      [[true, true, true]],
    ],
  },
});

const BOX = '<input id="c" type="checkbox">';
const box = (attributes) => BOX.replace('>', ` ${attributes}>`);

/** A field has the focus as the label of `c` is clicked. */
const afterLabel = (markup, ...expected) => [
  `${A}<label id="l" for="c">l</label>${markup}`,
  ({ a, c, l, hear, active }) => (a.focus(), hear('blur'), l.click(), `${active()} ${c.checked}`),
  expected,
];
const leavesFocus = (markup) => afterLabel(markup, 'a true');
const movesFocus = (markup) => afterLabel(markup, 'blur a/c', 'c true');

describeScenes("a label's click in happy-dom", {
  mended: {
    'focuses a box that is shown': movesFocus(BOX),
    'in spite of `hidden`': movesFocus(box('hidden style="display: block"')),
    'in an invisible element': movesFocus(
      `<p style="visibility: hidden">${box('style="visibility: visible"')}</p>`,
    ),
    'that only its size hides': movesFocus(box('style="--display: none; opacity: 0; width: 0"')),
  },
  kept: {
    'leaves the focus if the box is hidden': leavesFocus(box('hidden')),
    'has no display': leavesFocus(box('style="color: red;DISPLAY : none !important"')),
    'is invisible': leavesFocus(box('style="visibility: hidden"')),
    'is in a hidden element': leavesFocus(`<p style="display:none"><b>${BOX}</b></p>`),
    'is in a closed details': leavesFocus(`<details>${BOX}</details>`),
    'is in a closed dialog': leavesFocus(`<dialog>${BOX}</dialog>`),
    'is in no slot': leavesFocus(host(`{}${BOX}`)),
    'is in a hidden slot': leavesFocus(host(`{<slot hidden></slot>}${BOX}`)),
  },
});

const UNFOCUSABLE = `${A}${B}<div id="d"></div><input id="c" hidden>${host('{*text}')}`;

describeScenes(
  'an element that no attribute of HTML makes focusable',
  {
    mended: {},
    kept: {
      'takes the focus from a listener': [
        `${A}<p id="p"></p><p id="e">text</p><svg><a id="s" href="#"><text y="20">a</text></a></svg>`,
        ({ a, p, e, s, log, once, active }) => {
          p.tabIndex = -1;
          e.contentEditable = 'true';
          for (const trap of [p, e, s]) {
            once(a, 'focusin', () => trap.focus());
            a.focus();
            log.push(active());
          }
        },
        ['p', 'e', 's'],
      ],
      'keeps it in its delegating host': [
        host('{*<p id="p"></p>}'),
        ({ doc, h, p }) => ((p.tabIndex = -1), h.focus(), doc.activeElement.id),
        ['h'],
      ],
    },
  },
  EVERY_HAPPY_DOM,
);

describeScenes('a listener that asks for a focus which a browser would not give', {
  mended: {
    'does not end the move from a focus listener': [
      UNFOCUSABLE,
      ({ b, d, once, hear, active }) => (
        hear(),
        once(b, 'focus', () => d.focus()),
        b.focus(),
        active()
      ),
      ['focus b', 'focusin b', 'b'],
    ],
  },
  kept: {
    'does not end the move from a blur or focusout listener': [
      UNFOCUSABLE,
      ({ doc, a, b, c, d, h, log, once, active }) => {
        for (const type of ['blur', 'focusout']) {
          for (const other of [doc.body, d, c, h]) {
            a.focus();
            once(a, type, () => other.focus());
            b.focus();
            log.push(active());
          }
        }
      },
      Array(8).fill('b'),
    ],
  },
});

for (const [version, { Window }] of Object.entries(HAPPY_DOMS)) {
  describe(`focus in happy-dom ${version}`, () => {
    const [markup, delegate, delegated] = delegatesTo(A, 'h a');
    const statusIn = (window) =>
      diagnose(window).find(({ name }) => name === 'shadow-focus').status;

    async function assertAsUnaided(expected, ...scene) {
      for (const isAided of [false, true])
        assert.deepEqual(await inWindow(Window, isAided, (win) => stage(win, ...scene)), expected);
    }

    it('still goes to a plain element', () =>
      assertAsUnaided(['p'], '<p id="p"></p>', ({ p, active }) => (p.focus(), active())));

    it('is refused by a disabled element with no tabindex, where happy-dom refuses it', () =>
      assertAsUnaided(
        [version === '15.11.7' ? 'x' : ''],
        '<x-item id="x"></x-item>',
        ({ x, active }) => ((x.disabled = true), x.focus(), active()),
      ));

    // https://html.spec.whatwg.org/#node-remove-focus-fixup. Chromium fires `blur` and `focusout`.
    it('leaves a removed node without an event', () =>
      assertAsUnaided([], host(`{${A}}`), ({ a, hear }) => (a.focus(), hear(), a.remove())));

    it("is not seen by a spy on the prototype's method when a label gives it", () =>
      assertAsUnaided([0], `<label id="l">${BOX}</label>`, ({ win, l }) => {
        const { prototype } = win.HTMLElement;
        const original = Object.getOwnPropertyDescriptor(prototype, 'focus');
        let calls = 0;
        Object.defineProperty(prototype, 'focus', { value: () => calls++ });
        l.click();
        Object.defineProperty(prototype, 'focus', original);
        return calls;
      }));

    const MOCKS = {
      parentElement: (element) => element,
      hasAttribute: () => () => true,
      ownerDocument: () => ({}),
      isConnected: () => false,
      localName: () => 'dialog',
      children: () => undefined,
      querySelectorAll: () => () => undefined,
    };
    for (const [name, mockFor] of Object.entries(MOCKS)) {
      it(`moves although ${name} is mocked`, async () => {
        const tree = `<fieldset id="f">${A}${B}${host(`{*${C}}`)}</fieldset>`;
        const mockedDuring = (move) => (page) => {
          const nodes = [page.f, page.a, page.b, page.c, page.h];
          for (const node of nodes)
            Object.defineProperty(node, name, { value: mockFor(node), configurable: true });
          move(page);
          for (const node of nodes) delete node[name];
          return page.active();
        };
        await assertAsUnaided(
          ['b'],
          tree,
          mockedDuring(({ a, b }) => (a.focus(), b.focus())),
        );
        const delegating = (win) =>
          stage(
            win,
            tree,
            mockedDuring(({ h }) => h.focus()),
          );
        assert.deepEqual(await inWindow(Window, true, delegating), ['h c']);
      });
    }

    it('quotes a bad selector as it was given', () =>
      inWindow(Window, true, ({ document }) =>
        assert.throws(() => document.querySelector('1:focus'), "'1:focus'"),
      ));

    it("calls a library's wrapper from before install, which may refuse", () => {
      const window = new Window();
      const { prototype } = window.HTMLElement;
      const { focus } = prototype;
      const calls = [];
      prototype.focus = function (options) {
        calls.push(this.id);
        if (options !== 'refuse') focus.call(this);
        calls.push(window.document.activeElement.id);
      };
      const { uninstall } = install(window);
      const seen = stage(
        window,
        markup + B,
        ({ h, b, active }) => (h.focus(), b.focus('refuse'), active()),
      );
      uninstall();
      prototype.focus = focus;
      assert.deepEqual([seen, calls], [delegated, ['h', 'h', 'b', 'h']]);
    });

    it('is diagnosed without the page noticing', () => {
      const seen = stage(new Window(), A, ({ win, a, log, active }) => {
        a.focus();
        for (const type of ['focus', 'focusin', 'blur', 'focusout'])
          win.addEventListener(type, () => log.push(type), true);
        return [statusIn(win), active()];
      });
      assert.deepEqual(seen, [['present', 'a']]);
    });

    it('is repaired in each window by itself, until that is uninstalled', () => {
      const windows = [new Window(), new Window(), new Window()];
      const members = ({ HTMLElement, SVGElement, ShadowRoot, document }) => [
        ...[HTMLElement, SVGElement].flatMap(({ prototype: { focus, blur } }) => [focus, blur]),
        ...['matches', 'closest', 'attachShadow'].map((name) => document.body[name]),
        ...[document, ShadowRoot.prototype].flatMap((at) => [
          at.querySelector,
          at.querySelectorAll,
        ]),
        ShadowRoot.prototype.__lookupGetter__('activeElement'),
      ];
      const seen = () => windows.map((win) => `${statusIn(win)} ${stage(win, markup, delegate)}`);
      const before = members(windows[0]);
      const [first, second] = [install(windows[0]), install(windows[1])];
      assert.deepEqual(seen(), ['repaired h a', 'repaired h a', 'present h']);
      first.uninstall();
      assert.deepEqual(seen(), ['present h', 'repaired h a', 'present h']);
      second.uninstall();
      assert.deepEqual(seen(), ['present h', 'present h', 'present h']);
      assert.sameOrderedMembers(members(windows[0]), before);
    });
  });
}
