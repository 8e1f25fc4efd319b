// ShadyDOM beside what it does not manage itself: other scripts, the engine's own trees and handlers.
/* global InPage, ShadyDOM, ShadowRetarget */
import chai from 'chai';
import { SCRIPT, shadyDom, useBrowser } from '../support/harness.mjs';

const { assert } = chai;

function describeIn(engine, settings, tests) {
  describe(`ShadyDOM with ${JSON.stringify(settings)}, in ${engine}`, () => {
    const browser = useBrowser(engine);
    /** The page has it right by itself, and must with the polyfill. */
    tests(async (expected, action, first = []) => {
      for (const ours of [[], [SCRIPT]]) {
        await browser.open([...shadyDom(settings), ...first, ...ours]);
        assert.deepEqual(await browser.evaluate(action), expected, ours[0] ?? 'control');
      }
    });
  });
}

describeIn('chromium', {}, (assertBoth) => {
  it("signals slots after a callback in ShadyDOM's queue has thrown", () =>
    assertBoth(['slotchange'], async () => {
      const { h, slot, log, logs } = InPage.page('h{slot}');
      const nextTask = () => new Promise((resolve) => setTimeout(resolve));
      await nextTask();
      h.appendChild(document.createElement('p'));
      ShadyDOM.enqueue(() => ShadyDOM.enqueue(() => JSON.parse('{')));
      await nextTask();
      ShadyDOM.flush();
      slot.addEventListener('slotchange', logs('slotchange'));
      h.appendChild(document.createElement('p'));
      await nextTask();
      return log.slice(-1);
    }));

  it('follows a link of SVG in a label that has a component', () =>
    assertBoth(['#href', '#xlink:href'], async () => {
      const { label, log } = InPage.page('label(h{input} p)');
      for (const name of ['href', 'xlink:href']) {
        label.lastChild.innerHTML = `<svg><a ${name}="#${name}"><text>link</text></a></svg>`;
        const click = new MouseEvent('click', { bubbles: true, cancelable: true });
        label.querySelector('text').dispatchEvent(click);
        await new Promise((resolve) => setTimeout(resolve, 50));
        log.push(location.hash);
      }
      return log;
    }));

  it('lets an event out of its root that a script has given a source', () =>
    assertBoth(
      ['h'],
      () => {
        const { h, input, log, logs } = InPage.page('h{input}');
        h.addEventListener('focusin', logs('h'));
        input.focus();
        return log;
      },
      ["window.__shady_native_addEventListener('focusin', (e) => (e.source = 'keyboard'), true)"],
    ));
});

for (const engine of ['chromium56', 'chromium79']) {
  describeIn(engine, {}, (assertBoth) => {
    for (const [title, tree] of [
      ['a disabled button', 'h{button(icon)}'],
      ['a disabled button in a disabled button', 'h{button2(button(icon))}'],
    ]) {
      it(`a root hears the mouse in ${title}, though a listener has just disabled it`, () =>
        assertBoth(
          ['heard', 'heard'],
          `() => {
            const page = InPage.page('${tree}');
            const disable = () => [page.button, page.button2 || {}].forEach((one) => (one.disabled = true));
            page.icon.addEventListener('mouseover', disable);
            page['h#'].addEventListener('mouseover', page.logs('heard'));
            for (const composed of [true, false])
              page.icon.dispatchEvent(new MouseEvent('mouseover', { bubbles: true, composed }));
            return page.log;
          }`,
        ));
    }
  });
}

describeIn('chromium', { noPatch: true }, (assertBoth) => {
  it("leaves the path and the targets of the engine's own trees", () =>
    assertBoth(['B', 'I SLOT', 'BUTTON', 'BUTTON'], () => {
      const log = [];
      const [open, closed] = ['open', 'closed'].map((mode) => {
        const root = document.body
          .appendChild(document.createElement('div'))
          .attachShadow({ mode });
        root.innerHTML = '<b></b><slot></slot><button></button><button></button>';
        return root;
      });
      const names = (nodes) => nodes.map(({ nodeName }) => nodeName).join(' ');
      const listen = (node, type, read) =>
        node.addEventListener(type, (event) => log.push(names(read(event))), { once: true });
      listen(document, 'click', (event) => event.composedPath().slice(0, 1));
      open.firstChild.click();
      listen(document, 'click', (event) => event.composedPath().slice(0, 2));
      open.host.appendChild(document.createElement('i')).click();
      document.addEventListener('click', () => {}, true);
      listen(closed, 'click', ({ target }) => [target]);
      closed.lastChild.click();
      open.lastChild.focus();
      listen(closed, 'focusin', () => []);
      listen(open, 'focusout', ({ target }) => [target]);
      closed.lastChild.focus();
      return log.filter(Boolean);
    }));

  it('lets an attribute replace a handler, and its removal clear that', () =>
    assertBoth(['attribute', null], () => {
      const { p, log, logs } = InPage.page('p');
      window.log = log;
      p.onclick = logs('property');
      p.setAttribute('onclick', 'log.push("attribute")');
      p.click();
      p.removeAttribute('onclick');
      p.click();
      return [...log, p.onclick];
    }));
});

for (const [title, engine, scripts] of [
  ['ShadyDOM', 'chromium', shadyDom()],
  ['ShadyDOM without WeakRef', 'chromium79', shadyDom()],
  ['Chromium 79', 'chromium79', []],
  ['Chromium', 'chromium', []],
]) {
  describe(`uninstall() from a listener, in ${title}`, () => {
    const browser = useBrowser(engine);
    const LISTENERS = [
      'window c',
      'h c',
      'h# c',
      'a c',
      'a b',
      'h# b',
      'h b',
      'window b',
      'window b',
    ];

    async function play(listeners, at, how) {
      const page = InPage.page('h{a}');
      const removers = listeners.map((text, index) => {
        const [name, kind] = text.split(' ');
        const listener = () => (page.log.push(text), index === at && installation.uninstall());
        page[name].addEventListener('click', listener, kind === 'c');
        return () => page[name].removeEventListener('click', listener, kind === 'c');
      });
      const installation = ShadowRetarget.install();
      const fire = () => {
        if (how === 'click') page.a.click();
        else page.a.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true }));
        return page.log.splice(0);
      };
      const logs = [fire(), fire().sort()];
      await new Promise((resolve) => setTimeout(resolve, 10));
      logs.push(fire().sort());
      removers.forEach((remove) => remove());
      return [...logs, fire()];
    }

    it('lets that listener remove another by an unqualified call, and add a third again', async () => {
      await browser.open([...scripts, SCRIPT]);
      const log = await browser.evaluate(async () => {
        const { log, logs } = InPage.page('p');
        const [gone, kept] = [logs('gone'), logs('kept')];
        const installation = ShadowRetarget.install();
        const fire = () => (window.dispatchEvent(new Event('ping')), log.push('end'));
        const leave = () => (installation.uninstall(), removeEventListener('ping', gone, true));
        addEventListener('ping', leave, { capture: true, once: true });
        [gone, kept].forEach((listener) => addEventListener('ping', listener, true));
        fire();
        window.addEventListener('ping', kept, true);
        fire();
        await new Promise((resolve) => setTimeout(resolve, 10));
        fire();
        return log;
      });
      assert.deepEqual(log, ['kept', 'end', 'kept', 'end', 'kept', 'end']);
      assert.deepEqual(browser.errors, []);
    });

    for (const how of ['click', 'dispatchEvent']) {
      it(`leaves each listener one call, for ${how}()`, async () => {
        const sorted = [...LISTENERS].sort();
        for (const at of LISTENERS.keys()) {
          await browser.open([...scripts, SCRIPT]);
          const logs = await browser.evaluate(play, LISTENERS, at, how);
          assert.deepEqual(logs, [LISTENERS, sorted, sorted, []], LISTENERS[at]);
        }
      });
    }
  });
}
