// What a page gives the engine stays where it is: no listener is moved, and no handler is read or set.
/* global InPage, ShadowRetarget */
import chai from 'chai';
import { EVERY_PLACE, SCRIPT, describeUnharmed } from '../support/harness.mjs';

const { assert } = chai;

function describeHandlers({ place, assertBoth }) {
  const SOURCES = {
    'a template': `(markup) => {
      const template = Object.assign(document.createElement('template'), { innerHTML: markup });
      return template.content.cloneNode(true).firstChild;
    }`,
    DOMParser: "(markup) => new DOMParser().parseFromString(markup, 'text/html').body.firstChild",
  };

  function clickInlineHandlers(parse) {
    const log = (window.log = []);
    const button = parse('<button onclick="log.push(\'handler\')"></button>');
    const form = parse('<form onsubmit="return false"></form>');
    for (const capture of [false, true]) {
      button.addEventListener('click', () => {}, capture);
      form.addEventListener('submit', () => {}, capture);
    }
    document.body.append(button, form);
    button.click();
    return [...log, form.dispatchEvent(new Event('submit', { cancelable: true }))];
  }

  for (const [name, parse] of Object.entries(SOURCES)) {
    it(`inline handlers from ${name} run and cancel, if listeners are added first`, () =>
      assertBoth(['handler', false], `() => (${clickInlineHandlers})(${parse})`));
  }

  it('an inline handler that never runs is never compiled', () =>
    assertBoth(['reported 0'], () => {
      let errors = 0;
      window.onerror = () => !!++errors;
      document.body.innerHTML = '<a onclick="go({{id}})"></a>';
      for (const capture of [false, true])
        document.body.firstChild.addEventListener('click', () => {}, capture);
      return [`reported ${errors}`];
    }));

  it('a handler that is set to null and back follows the listeners', () =>
    assertBoth(['B', 'handler'], () => {
      const { log, logs } = InPage.page('');
      const handler = (window.onkeyup = logs('handler'));
      window.addEventListener('keyup', logs('B'));
      window.onkeyup = null;
      window.onkeyup = handler;
      window.addEventListener('keyup', () => {}, true);
      window.dispatchEvent(new Event('keyup'));
      return log;
    }));

  it('a handler can be made read-only', () =>
    assertBoth(['heard'], () => {
      const { log, logs } = InPage.page('');
      window.onbeforeunload = () => {};
      Object.defineProperty(window, 'onbeforeunload', { value: () => {}, writable: false });
      window.addEventListener('beforeunload', logs('heard'), { capture: true, once: true });
      window.dispatchEvent(new Event('beforeunload'));
      return log;
    }));

  // Chromium 64 cannot construct a target, and ShadyDOM's wrappers are for nodes.
  if (place === 'chromium79' || place === 'chromium') {
    it("a subclass's own handler is left to it", () =>
      assertBoth(['capture', 'handler'], () => {
        const { log, logs } = InPage.page('');
        class Socket extends EventTarget {
          get [Symbol.toStringTag]() {
            return 'Socket';
          }
          get onmessage() {
            return this.handler;
          }
          set onmessage(handler) {
            this.removeEventListener('message', this.handler);
            this.addEventListener('message', (this.handler = handler));
          }
        }
        const socket = new Socket();
        socket.addEventListener('message', logs('capture'), true);
        socket.onmessage = logs('handler');
        socket.dispatchEvent(new Event('message'));
        return log;
      }));
  }

  it('a handler that clears itself and adds a capture listener keeps no listener from running', () =>
    assertBoth(['handler', 'listener'], () => {
      const { a, log, logs } = InPage.page('h{a}');
      a.onclick = () => {
        log.push('handler');
        a.onclick = null;
        a.addEventListener('click', logs('too late'), true);
      };
      a.addEventListener('click', logs('listener'));
      a.click();
      return log;
    }));
}

/** As error reporters do, but with a new wrapper at each call. */
function wrapAnew() {
  const original = EventTarget.prototype.addEventListener;
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    const wrapper = function (event) {
      return listener.call(this, event);
    };
    return original.call(this, type, wrapper, options);
  };
}

function describeListeners({ place, browser, scripts, assertBoth }) {
  // ShadyDOM's wrapper hides the listener from that method by itself.
  if (place !== 'ShadyDOM') {
    it("a media query list's removeListener removes what addEventListener added", () =>
      assertBoth([], () => {
        const { log, logs } = InPage.page('');
        const list = matchMedia('print');
        const listener = logs('heard');
        list.addEventListener('change', listener);
        list.removeListener(listener);
        list.dispatchEvent(new Event('change'));
        return log;
      }));

    it('beneath a patch that wraps each callback anew, each listener runs once', async () => {
      function listenAtWindow() {
        const { log, logs } = InPage.page('');
        window.addEventListener('ping', logs('B'));
        window.addEventListener('ping', logs('C'), true);
        document.dispatchEvent(InPage.ping());
        window.dispatchEvent(InPage.ping());
        return [log.slice(0, 2), log.slice(2).sort()];
      }
      const first = [`(${wrapAnew})()`];
      const expected = [
        ['C', 'B'],
        ['B', 'C'],
      ];
      await assertBoth(expected, listenAtWindow, { first });
    });
  }

  // The benchmark `window listeners` has the time that this takes.
  it("the engine's work grows no faster than the window's listeners, with events in between", () => {
    const COUNT = `calls = 0;
      for (const name of ['addEventListener', 'removeEventListener']) {
        const original = EventTarget.prototype[name];
        EventTarget.prototype[name] = function (...args) {
          return calls++, original.apply(this, args);
        };
      }`;
    function addAndDispatch() {
      const { p } = InPage.page('p');
      window.calls = 0;
      for (let round = 0; round < 200; round++) {
        for (const capture of [true, false]) window.addEventListener('ping', () => {}, capture);
        p.dispatchEvent(InPage.ping());
      }
      return window.calls < 3 * 400;
    }
    return assertBoth(true, addAndDispatch, { first: [COUNT] });
  });

  it('a listener that is added during an event with a related target is added once', () =>
    assertBoth(['f', 'removed'], () => {
      const { a, b, p, log, logs } = InPage.page('h{a b} p');
      const f = logs('f');
      const fire = () => p.dispatchEvent(new MouseEvent('mouseover'));
      a.addEventListener('mouseover', () => p.addEventListener('mouseover', f));
      const init = { bubbles: true, composed: true, relatedTarget: b };
      a.dispatchEvent(new MouseEvent('mouseover', init));
      p.addEventListener('mouseover', f);
      fire();
      p.removeEventListener('mouseover', f);
      log.push('removed');
      fire();
      return log;
    }));

  // ShadyDOM holds on to the first such element.
  if (place !== 'ShadyDOM') {
    it("the window takes a listener after its Event and its document's element are replaced", () =>
      assertBoth(['first', 'second'], () => {
        const { log, logs } = InPage.page('');
        const event = InPage.ping();
        window.addEventListener('ping', logs('first'), true);
        window.Event = { prototype: window.Event.prototype };
        document.documentElement.remove();
        document.appendChild(document.createElement('html'));
        window.addEventListener('ping', logs('second'), true);
        window.dispatchEvent(event);
        return log;
      }));
  }

  // ShadyDOM by itself reads no option of a null listener.
  it('the options of a null listener are read, as tests for a feature expect', async () => {
    function testForOptions() {
      const read = [];
      for (const target of [window, InPage.page('h{}')['h#']]) {
        for (const [method, name] of [
          ['addEventListener', 'passive'],
          ['removeEventListener', 'capture'],
        ]) {
          const options = Object.defineProperty({}, name, { get: () => void read.push(name) });
          target[method]('test', null, options);
        }
      }
      return read.filter((name, index) => name !== read[index - 1]);
    }
    const RIGHT = ['passive', 'capture', 'passive', 'capture'];
    if (place !== 'ShadyDOM') return assertBoth(RIGHT, testForOptions);
    for (const [ours, expected] of [
      [[], []],
      [[SCRIPT], RIGHT],
    ]) {
      await browser.open([...scripts, ...ours]);
      assert.deepEqual(await browser.evaluate(testForOptions), expected);
    }
  });
}

function describeStandIns({ place, assertBoth }) {
  // ShadyDOM has the engine measure from the inner target.
  if (place !== 'ShadyDOM') {
    it("a host's capture listener gets offsetX as measured from the host", () =>
      assertBoth([50], () => {
        const { h, a, log } = InPage.page('h{a}');
        document.body.style.margin = '0';
        a.style.cssText = 'margin-left: 30px; height: 20px';
        h.addEventListener('click', (event) => log.push(event.offsetX), true);
        a.dispatchEvent(new MouseEvent('click', { composed: true, clientX: 50, view: window }));
        return log;
      }));

    it("a slotted target's capture listener sees its own tree, and not the slot's", () =>
      assertBoth(['c h', 'c h body html document window', true], () => {
        const { c, b, log, names } = InPage.page('h[slot b](c)');
        function listener(event) {
          log.push(names([event.target, event.relatedTarget]), names(event.composedPath()));
          log.push(window.event === event);
        }
        c.addEventListener('ping', listener, true);
        c.dispatchEvent(new MouseEvent('ping', { relatedTarget: b }));
        return log;
      }));
  }

  it('a lone node that its capture listener inserts keeps the event to itself', () =>
    assertBoth(['capture', 'bubble'], () => {
      const { p, body, log, logs } = InPage.page('~p');
      for (const capture of [true, false]) body.addEventListener('ping', logs('body'), capture);
      p.addEventListener('ping', () => (log.push('capture'), body.appendChild(p)), true);
      p.addEventListener('ping', logs('bubble'));
      p.dispatchEvent(InPage.ping());
      return log;
    }));
}

function describeFrames({ browser, scripts }) {
  async function listenOnThreePages(installs) {
    const log = [];
    const frame = await InPage.frame('/frame.html?0');
    for (const page of [1, 2, 3]) {
      await new Promise((onload) => Object.assign(frame, { onload, src: `/frame.html?${page}` }));
      const inner = frame.contentWindow;
      if (installs) ShadowRetarget.install(inner);
      inner.addEventListener('ping', () => log.push(`bubble ${page}`));
      inner.addEventListener('ping', () => log.push(`capture ${page}`), true);
    }
    frame.contentDocument.dispatchEvent(InPage.ping(frame.contentWindow));
    frame.contentWindow.dispatchEvent(InPage.ping(frame.contentWindow));
    return [log.slice(0, 2), log.slice(2).sort()];
  }

  it("the listeners of a frame's earlier pages end with them", async () => {
    const tags = scripts.map((script) =>
      script.startsWith('/') ? `<script src="${script}"></script>` : `<script>${script}</script>`,
    );
    browser.server.pages['/frame.html'] = `<!doctype html>${tags.join('')}<body>`;
    for (const installs of [false, true]) {
      await browser.open([...scripts, ...(installs ? [SCRIPT] : [])]);
      assert.deepEqual(await browser.evaluate(listenOnThreePages, installs), [
        ['capture 3', 'bubble 3'],
        ['bubble 3', 'capture 3'],
      ]);
    }
  });
}

describeUnharmed("a page's listeners and handlers", EVERY_PLACE, (tools) => {
  describeHandlers(tools);
  describeListeners(tools);
  describeStandIns(tools);
  describeFrames(tools);
});
