// What is particular to DOMs in Node. The specs run on both too.
import { createRequire } from 'node:module';
import chai from 'chai';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { diagnose, install } from 'shadow-retarget/install';
import { setRelatedTargets } from 'shadow-retarget/ponyfill';
import { changedSince, page, ping, recordDescriptors } from '../model/in-page.mjs';
import { countCalls } from '../support/happy-dom-spies.mjs';

const { assert } = chai;

describe('with no window', () => {
  it('importing and installing do nothing', async () => {
    const before = Object.getOwnPropertyDescriptors(Event.prototype);
    await import('shadow-retarget');
    assert.deepEqual(install().repairs, []);
    assert.isTrue(diagnose().every(({ status }) => status === 'absent'));
    assert.deepEqual(Object.getOwnPropertyDescriptors(Event.prototype), before);
  });

  it('import and require give the same functions', () => {
    const require = createRequire(import.meta.url);
    assert.strictEqual(require('shadow-retarget/install').install, install);
    assert.strictEqual(require('shadow-retarget/ponyfill').setRelatedTargets, setRelatedTargets);
  });
});

describe('jsdom', () => {
  it('is as it was after uninstall', () => {
    const { window } = new JSDOM();
    // jsdom leaves a note on the document when this is first read, as a probe does.
    void window.document.implementation;
    const before = recordDescriptors(window);
    const { repairs, uninstall } = install(window, { relatedTargets: false });
    assert.include(repairs, 'shadow-focus');
    uninstall();
    assert.deepEqual(changedSince(window, before), []);
  });

  it('is probed without the page noticing', () => {
    const { window } = new JSDOM();
    const { input, log } = page('input', window);
    input.focus();
    for (const type of ['focus', 'focusin', 'blur', 'focusout', 'click', 'input', 'change'])
      window.addEventListener(type, () => log.push(type), true);
    const found = diagnose(window).filter(({ status }) => status === 'present');
    assert.deepEqual(
      found.map(({ name }) => name),
      ['shadow-focus', 'input-event'],
    );
    assert.deepEqual(log, []);
    assert.strictEqual(window.document.activeElement, input);
  });

  for (const isAided of [false, true]) {
    function hostOf(markup) {
      const { window } = new JSDOM('<div tabindex="0"></div>');
      if (isAided) install(window);
      const host = window.document.querySelector('div');
      host.attachShadow({ mode: 'open', delegatesFocus: true }).innerHTML = markup;
      return { window, host, inner: host.shadowRoot.firstChild };
    }
    const side = `${isAided ? 'with' : 'without'} the polyfill`;

    it(`leaves a host active whose delegate it cannot focus, ${side}`, () => {
      for (const markup of ['<video controls></video>', '<dialog open></dialog>', '<p></p>']) {
        const { window, host, inner } = hostOf(markup);
        if (inner.localName === 'p') inner.contentEditable = 'true';
        host.focus();
        assert.strictEqual(window.document.activeElement, host, markup);
        host.blur();
        assert.strictEqual(window.document.activeElement, window.document.body, markup);
      }
    });

    it(`calls no mock of Event for a click, ${side}`, () => {
      const { window, inner } = hostOf('<input type="checkbox">');
      let calls = 0;
      window.Event = function () {
        calls++;
      };
      inner.click();
      assert.deepEqual([calls, inner.checked], [0, true]);
    });
  }

  it("is repaired unseen by a test's spies on its methods", async () => {
    async function run(isAided) {
      const { window } = new JSDOM();
      if (isAided) install(window, { relatedTargets: false });
      const host = window.document.body.appendChild(window.document.createElement('div'));
      const root = host.attachShadow({ mode: 'open', delegatesFocus: true });
      root.innerHTML = '<p hidden><input></p><input type="checkbox">';
      const box = root.lastChild;
      const seen = [];
      for (const type of ['focus', 'input', 'blur'])
        host.addEventListener(type, () => seen.push(type));
      const { polyfill } = await countCalls(window, () => (host.focus(), box.click(), host.blur()));
      return [seen, Object.keys(polyfill).filter((name) => name.endsWith('()'))];
    }
    assert.deepEqual(await run(false), [[], []]);
    assert.deepEqual(await run(true), [['focus', 'input', 'blur'], []]);
  });
});

describe('happy-dom', () => {
  const installations = [];
  function installedWindow(options) {
    const window = new Window(options);
    installations.push(install(window));
    return window;
  }
  afterEach(() => installations.splice(0).forEach(({ uninstall }) => uninstall()));

  function targetAtDocument(window) {
    const { button, document, log, names } = page('h{button}', window);
    document.addEventListener('ping', (event) => log.push(names([event.target])), { once: true });
    button.dispatchEvent(ping(window));
    return log.join();
  }

  it('has windows installed and uninstalled each alone', () => {
    const [first, second, never] = [new Window(), new Window(), new Window()];
    const before = recordDescriptors(first);
    const shared = Object.getPrototypeOf(first.EventTarget.prototype);
    const methods = Object.getOwnPropertyDescriptors(shared);
    const targets = () => [first, second, never].map(targetAtDocument).join(' ');
    const [one, two] = [install(first), install(second)];
    assert.equal(targets(), 'h h button');
    one.uninstall();
    assert.equal(targets(), 'button h button');
    two.uninstall();
    assert.equal(targets(), 'button button button');
    assert.deepEqual(changedSince(first, before), []);
    assert.deepEqual(Object.getOwnPropertyDescriptors(shared), methods);
  });

  it('keeps listeners from before install, and after uninstall', () => {
    const window = new Window();
    const { c, log, logs, ...nodes } = page('h[slot](c)', window);
    nodes.slot.addEventListener('ping', logs('early'));
    const { uninstall } = install(window);
    const late = logs('late');
    c.addEventListener('ping', late);
    c.dispatchEvent(ping(window));
    uninstall();
    c.dispatchEvent(ping(window));
    c.removeEventListener('ping', late);
    c.dispatchEvent(ping(window));
    assert.deepEqual(log, ['late', 'early', 'late']);
  });

  it('opens details and follows links, once', () => {
    const window = installedWindow();
    const { details, summary, link, c, d, log } = page(
      'h{details(summary) link(d slot)}(c)',
      window,
    );
    window.open = (url) => log.push(url);
    link.href = 'https://example.invalid/';
    summary.click();
    [link, d, c].forEach((node) => node.click());
    assert.isTrue(details.open);
    assert.deepEqual(log, [link.href, link.href, link.href]);
  });

  it('shows a form as itself, not as the object behind its proxy', () => {
    const window = installedWindow();
    const { form, log } = page('form', window);
    form.addEventListener('ping', (event) =>
      log.push(event.target === form, event.currentTarget === form),
    );
    form.dispatchEvent(ping(window));
    assert.deepEqual(log, [true, true]);
  });

  it('reports the rejection of an async listener', async () => {
    const window = installedWindow();
    const { p } = page('p', window);
    const reported = new Promise((resolve) => window.addEventListener('error', resolve));
    p.addEventListener('ping', () => Promise.reject(new Error('later')));
    p.dispatchEvent(ping(window));
    assert.equal((await reported).message, 'later');
  });

  it('throws at the caller if error capture is off, and recovers', () => {
    const window = installedWindow({ settings: { errorCapture: 'disabled' } });
    const { p } = page('p', window);
    const event = ping(window);
    p.addEventListener('ping', () => assert.fail('now'), { once: true });
    assert.throws(() => p.dispatchEvent(event), 'now');
    assert.isTrue(p.dispatchEvent(event));
  });
});
