// Installing and uninstalling, on pages that were there first.
/* global InPage, ShadowRetarget */
import chai from 'chai';
import {
  SCRIPT,
  UNINSTALLED,
  describeInChromiums,
  shadyDom,
  useBrowser,
} from '../support/harness.mjs';

const { assert } = chai;

function restoresEveryDescriptor() {
  const { h, a } = InPage.page('h{a}');
  const before = InPage.recordDescriptors(window);
  const { uninstall } = ShadowRetarget.install();
  const patched = InPage.changedSince(window, before);
  [window, document, h].forEach((target) => target.addEventListener('ping', () => {}, true));
  a.dispatchEvent(InPage.ping());
  uninstall();
  uninstall();
  // ShadyDOM keeps notes on what it has seen.
  return [
    patched.length > 3,
    InPage.changedSince(window, before).filter((name) => !/__handlers/.test(name)),
  ];
}

function keepsListenersAfterUninstall() {
  const { uninstall } = ShadowRetarget.install();
  const nodes = InPage.page('h{a} ~loose');
  const { a, loose, log } = nodes;
  const places = ['window', 'h#', 'a', 'loose'].map((name) => [nodes[name], nodes.logs(name)]);
  const each = (method) =>
    places.forEach(([target, listener]) =>
      [true, false].forEach((capture) => target[method]('ping', listener, capture)),
    );
  const fire = () => [a, loose].forEach((target) => target.dispatchEvent(InPage.ping()));
  each('addEventListener');
  uninstall();
  fire();
  log.push('removed');
  each('removeEventListener');
  fire();
  return log.join(' ');
}
const KEPT = 'window h# a a h# window loose loose removed';

function keepsEarlierListeners() {
  const nodes = InPage.page('g[h{slot input}(c)]');
  const { c, input, log, names } = nodes;
  for (const name of ['document', 'g#', 'h#', 'slot', 'c']) {
    nodes[name].addEventListener('ping', (event) => log.push(`${name}:${names([event.target])}`));
  }
  input.addEventListener('focus', nodes.logs('focus'));
  const twice = nodes.logs('twice');
  c.addEventListener('ping', twice);
  ShadowRetarget.install();
  c.addEventListener('ping', twice);
  c.dispatchEvent(InPage.ping());
  c.removeEventListener('ping', twice);
  input.focus();
  c.dispatchEvent(InPage.ping());
  return log.sort().join(' ');
}
const EARLIER = 'c:c c:c document:g document:g focus g#:c g#:c h#:c h#:c slot:c slot:c twice';

describeInChromiums('installing', (browser, engine) => {
  const run = async (action, scripts = [UNINSTALLED], body) => {
    await browser.open(scripts, body);
    const result = await browser.evaluate(action, SCRIPT);
    assert.deepEqual(browser.errors, []);
    return result;
  };

  it('cannot be observed by the page, from the head', async () => {
    const spy = `seen = []; observer = new MutationObserver(() => {});
      observer.observe(document, { subtree: true, attributes: true, childList: true });
      Object.keys(window).filter((key) => /^on/.test(key)).forEach((key) => addEventListener(key.slice(2), (event) => seen.push(event.type), true));
      repairs = ShadowRetarget.install().repairs;
      result = [document.body, observer.takeRecords().length, seen.slice(), repairs.length > 0]`;
    assert.deepEqual(await run(() => window.result, [UNINSTALLED, spy]), [null, 0, [], true]);
  });

  it('keeps the name, length and attributes of each member', async () => {
    const differences = await run(() => {
      const before = InPage.recordDescriptors(window);
      ShadowRetarget.install();
      const after = InPage.recordDescriptors(window);
      const shape = ({ value, get, set, writable, enumerable, configurable }) =>
        [
          (value || get).name,
          (value || get).length,
          !!set,
          writable,
          enumerable,
          configurable,
        ].join();
      return InPage.changedSince(window, before).filter(
        (name) => before[name] && shape(before[name]) !== shape(after[name]),
      );
    });
    assert.deepEqual(differences, []);
  });

  it('twice, or from a second copy, patches once, and lists from either work', async () => {
    const result = await run(async (script) => {
      const first = ShadowRetarget;
      const installation = first.install();
      const before = InPage.recordDescriptors(window);
      await InPage.load(script);
      const { h, a, b, log, names } = InPage.page('h{a b}');
      [a, h, document].forEach((target) =>
        target.addEventListener('ping', (event) => log.push(names(event.relatedTargets)), true),
      );
      for (const copy of [first, ShadowRetarget]) {
        a.dispatchEvent(copy.setRelatedTargets(InPage.ping(), [b, null]));
        copy.dispatchEvent(
          a,
          first.setRelatedTargets(copy.setRelatedTargets(InPage.ping(), [a]), [document]),
        );
      }
      const isSame = [first, ShadowRetarget].every((copy) => copy.install() === installation);
      return [first !== ShadowRetarget, isSame, InPage.changedSince(window, before), log];
    });
    const heard = ['b null', 'document', 'document', 'document'];
    assert.deepEqual(result, [true, true, [], [...heard, ...heard]]);
  });

  it('is undone to the last descriptor', async () =>
    assert.deepEqual(await run(restoresEveryDescriptor), [true, []]));

  it('leaves listeners working and removable after uninstall', async () => {
    const heard = await run(keepsListenersAfterUninstall);
    assert.equal(heard, KEPT);
  });

  it('does not tear out a patch that was laid over ours', async () => {
    const result = await run(() => {
      const { uninstall } = ShadowRetarget.install();
      const { p, log, logs } = InPage.page('p');
      const ours = EventTarget.prototype.addEventListener;
      EventTarget.prototype.addEventListener = function (...args) {
        log.push('theirs');
        return ours.apply(this, args);
      };
      uninstall();
      const listener = logs('heard');
      p.addEventListener('ping', listener, true);
      p.dispatchEvent(InPage.ping());
      p.removeEventListener('ping', listener, true);
      p.dispatchEvent(InPage.ping());
      return log;
    });
    assert.deepEqual(result, ['theirs', 'heard']);
  });

  it("goes on using a page's own window.addEventListener", async () => {
    const result = await run(() => {
      const log = [];
      window.addEventListener = (...args) => {
        log.push('theirs');
        EventTarget.prototype.addEventListener.apply(window, args);
      };
      ShadowRetarget.install();
      window.addEventListener('ping', () => log.push('heard'), true);
      document.dispatchEvent(InPage.ping());
      return log;
    });
    assert.deepEqual(result, ['theirs', 'heard']);
  });

  it('loses no event for earlier listeners', async () =>
    assert.equal(await run(keepsEarlierListeners), EARLIER));

  const listenInUnseenRoot = () => {
    const { h, c, slot, log, names } = window.makeTree();
    ShadowRetarget.install();
    for (const capture of [true, false]) {
      slot.addEventListener(
        'ping',
        (event) => log.push(names([event.target, ...event.relatedTargets])),
        capture,
      );
    }
    c.dispatchEvent(ShadowRetarget.setRelatedTargets(InPage.ping(), [slot, h]));
    return log;
  };
  it('loses no event in an earlier closed root', async () => {
    const heard = await run(listenInUnseenRoot, [
      UNINSTALLED,
      "makeTree = () => InPage.page('h[slot](c)')",
    ]);
    assert.deepEqual(heard, ['c slot h', 'c slot h']);
  });

  it("puts a host's capture listener first, though its closed root is earlier", async () => {
    const heard = await run(() => {
      const { h, a, log, logs } = InPage.page('h[a]');
      ShadowRetarget.install();
      h.addEventListener('click', logs('h'), true);
      a.addEventListener('click', logs('a'));
      a.click();
      return log;
    });
    assert.deepEqual(heard, ['h', 'a']);
  });

  for (const inner of ['a handler', 'a listener that was moved in']) {
    it(`does so for ${inner}, which does not show us the root`, async () => {
      const listenInside = (inner) => {
        const { h, a, log, logs } = InPage.page('h[a]');
        ShadowRetarget.install();
        const root = a.parentNode;
        a.remove();
        if (inner === 'a handler') a.onclick = logs('a');
        else a.addEventListener('click', logs('a'));
        root.append(a);
        h.addEventListener('click', logs('h'), true);
        a.dispatchEvent(new Event('click', { composed: true }));
        a.click();
        return log;
      };
      assert.deepEqual(await run(`() => (${listenInside})('${inner}')`), ['h', 'a', 'h', 'a']);
    });
  }

  it('does so when a list has shown us the root before the listener inside', async () => {
    const heard = await run(() => {
      const { h, a, p, log, logs } = InPage.page('h[a] p');
      ShadowRetarget.install();
      h.addEventListener('click', logs('h'), true);
      a.dispatchEvent(ShadowRetarget.setRelatedTargets(InPage.ping(), [p]));
      a.addEventListener('click', logs('a'));
      a.click();
      return log;
    });
    assert.deepEqual(heard, ['h', 'a']);
  });

  if (engine === 'chromium') {
    it('loses no event in a declarative closed root', async () => {
      const script = `customElements.define('x-tell', class extends HTMLElement { connectedCallback() { window.slot = this.previousSibling } });
        makeTree = () => ({ h, c, slot, log: [], names: (list) => list.map((node) => node.id).join(' ') })`;
      const body =
        '<div id=h><template shadowrootmode=closed><slot id=slot></slot><x-tell></x-tell></template><b id=c></b></div>';
      assert.deepEqual(await run(listenInUnseenRoot, [SCRIPT, script], body), [
        'c slot h',
        'c slot h',
      ]);
    });

    it('without lists, changes only what the failed probes need', async () => {
      const [repairs, changed] = await run(() => {
        const before = InPage.recordDescriptors(window);
        return [
          ShadowRetarget.install(window, { relatedTargets: false }).repairs,
          InPage.changedSince(window, before),
        ];
      });
      const NEEDS = {
        'touch-target': ['Touch.target'],
        'window-capture-order': ['EventTarget.addEventListener', 'EventTarget.removeEventListener'],
        'closed-path': ['Element.attachShadow'],
        'related-target-after-stop': [],
        'wheel-related-target': [],
        'window-target': [],
      };
      const always = repairs.length
        ? ['EventTarget.dispatchEvent', 'window.Symbol(shadow-retarget)']
        : [];
      assert.sameMembers(changed, [...always, ...repairs.flatMap((name) => NEEDS[name])]);
    });
  }

  it('leaves lists out if the script tag says so', async () => {
    const tag = `<script src="${SCRIPT}" data-related-targets="false"></script>`;
    assert.isFalse(await run(() => 'relatedTargets' in InPage.ping(), [tag]));
    assert.isTrue(await run(() => 'relatedTargets' in InPage.ping(), [SCRIPT]));
  });

  for (const name of ['Event', 'EventTarget', 'Element', 'Touch']) {
    it(`leaves nothing half patched if ${name}.prototype is frozen`, async () => {
      const result = await run(() => {
        const before = InPage.recordDescriptors(window);
        const { repairs } = ShadowRetarget.install();
        const changed = InPage.changedSince(window, before);
        const { h, a, log, names } = InPage.page('h{a}');
        h.addEventListener('ping', (event) => log.push(names([event.target])));
        a.dispatchEvent(InPage.ping());
        return [
          repairs,
          changed,
          log,
          ShadowRetarget.diagnose().some(({ status }) => status === 'unrepairable'),
        ];
      }, [UNINSTALLED, `Object.freeze(${name}.prototype)`]);
      assert.deepEqual(result, [[], [], ['h'], true]);
    });
  }

  for (const name of ['createElement', 'createTextNode', 'createTreeWalker', 'defaultView']) {
    it(`works on a page with an image named ${name}`, async () => {
      const body = `<div id=h></div><img name=${name}>`;
      const action = () => {
        const { repairs } = ShadowRetarget.install();
        const log = [];
        const h = document.getElementById('h');
        const root = h.attachShadow({ mode: 'open' });
        root.innerHTML = '<b></b>';
        const inner = root.firstChild;
        inner.addEventListener('ping', () => log.push('bubble'));
        inner.addEventListener('ping', () => log.push('capture'), true);
        window.addEventListener('ping', (event) => log.push(event.target.id));
        inner.dispatchEvent(ShadowRetarget.setRelatedTargets(InPage.ping(), [inner]));
        inner.dispatchEvent(ShadowRetarget.setRelatedTargets(InPage.ping(), [document]));
        const { length } = ShadowRetarget.eventPath(inner, { composed: true });
        return { repairs, log, length };
      };
      const { repairs } = await run(action, [UNINSTALLED], '<div id=h></div>');
      assert.deepEqual(await run(action, [UNINSTALLED], body), {
        repairs,
        log: ['capture', 'bubble', 'capture', 'bubble', 'h'],
        length: 'b #shadow-root div body html document window'.split(' ').length,
      });
    });
  }

  it('takes listeners again after document.open() has erased them', async () => {
    const heard = await run(() => {
      const log = [];
      const onCapture = () => log.push('capture');
      const onBubble = () => log.push('bubble');
      const atWindow = () => log.push('window');
      for (let round = 0; round < 2; round++) {
        document.open();
        document.write('<!doctype html><body>');
        document.close();
        const { p } = InPage.page('p');
        p.onclick = () => log.push('handler');
        p.addEventListener('click', onBubble);
        p.addEventListener('click', onCapture, true);
        window.addEventListener('click', atWindow);
        p.click();
      }
      return log.join(' ');
    }, [SCRIPT]);
    assert.equal(heard, 'capture handler bubble window capture handler bubble window');
  });

  // Old engines never reset the phase of an event that they have fired at the window.
  it("orders the window's listeners after its load event", async () => {
    const heard = await run(async () => {
      await new Promise((resolve) => setTimeout(resolve));
      const { log, logs } = InPage.page('');
      window.addEventListener('load', logs('bubble'));
      window.addEventListener('load', logs('capture'), true);
      window.dispatchEvent(new Event('load'));
      return log;
    }, [SCRIPT, "addEventListener('load', () => {})"]);
    assert.deepEqual(heard, ['capture', 'bubble']);
  });

  it('takes frozen events and nodes', async () => {
    const heard = await run(() => {
      const { h, a, log, logs } = InPage.page('h{a}');
      [h, a].forEach(Object.freeze);
      a.addEventListener('ping', logs('a'));
      h.addEventListener('ping', logs('h'), true);
      a.dispatchEvent(Object.freeze(InPage.ping()));
      return log;
    }, [SCRIPT]);
    assert.deepEqual(heard, ['h', 'a']);
  });
});

describe('installing over ShadyDOM', () => {
  const browser = useBrowser('chromium');
  beforeEach(() => browser.open([...shadyDom(), UNINSTALLED]));
  afterEach(() => assert.deepEqual(browser.errors, []));

  it('is undone to the last descriptor', async () =>
    assert.deepEqual(await browser.evaluate(restoresEveryDescriptor), [true, []]));
  it('loses no event for earlier listeners', async () =>
    assert.equal(await browser.evaluate(keepsEarlierListeners), EARLIER));

  it('calls each earlier listener for focus once', async () => {
    function focusAround(installs) {
      const nodes = InPage.page('h{input}');
      for (const name of ['window', 'document', 'h', 'h#', 'input']) {
        nodes[name].addEventListener('focus', nodes.logs(`${name}:capture`), true);
        nodes[name].addEventListener('focus', nodes.logs(name));
      }
      if (installs) ShadowRetarget.install();
      nodes.input.focus();
      window.dispatchEvent(new FocusEvent('focus'));
      return nodes.log.sort();
    }
    const alone = await browser.evaluate(focusAround, false);
    assert.includeMembers(alone, ['window', 'window:capture', 'document:capture', 'h', 'input']);
    await browser.open([...shadyDom(), UNINSTALLED]);
    assert.deepEqual(await browser.evaluate(focusAround, true), alone);
  });

  it('leaves listeners working and removable after uninstall', async () => {
    // ShadyDOM's own order is back.
    const words = (text) => text.split(' ').sort();
    assert.deepEqual(words(await browser.evaluate(keepsListenersAfterUninstall)), words(KEPT));
  });
});
