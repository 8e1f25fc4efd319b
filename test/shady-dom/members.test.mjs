// What the repairs of forms, slots and focus must leave as it was, and how they come and go.
/* global InPage, ShadowRetarget, ShadyDOM, getEventListeners */
import chai from 'chai';
import { packagePath } from '../packages/index.js';
import { SCRIPT, UNINSTALLED, describeUnharmed, shadyDom } from '../support/harness.mjs';

const { assert } = chai;

async function drag(browser, from, to) {
  await browser.mouse('mousePressed', from);
  // The first move only begins the drag.
  for (const x of [to[0] / 2, to[0]]) {
    const move = { type: 'mouseMoved', x, y: to[1], button: 'left', buttons: 1 };
    await browser.send('Input.dispatchMouseEvent', move);
  }
  await browser.mouse('mouseReleased', to);
}

describeUnharmed('repairs of members', ['ShadyDOM'], ({ browser, scripts, assertBoth }) => {
  it("ShadyDOM's flush() still delivers slotchange at once", () =>
    assertBoth(['slotchange'], () => {
      const { h, slot, log, logs } = InPage.page('h{slot}');
      slot.addEventListener('slotchange', logs('slotchange'));
      h.appendChild(document.createElement('div'));
      ShadyDOM.flush();
      return log.slice();
    }));

  it('a removal that is refused throws as before, and signals nothing', () =>
    assertBoth(['Error', 'TypeError'], () => {
      const { h, b, slot, log, logs } = InPage.page('h{slot}(a) b');
      slot.addEventListener('slotchange', logs('slotchange'));
      for (const child of [b, null]) {
        try {
          h.removeChild(child);
        } catch ({ name }) {
          log.push(name);
        }
      }
      ShadyDOM.flush();
      return log;
    }));

  it('a label does not click an element that only a library takes for a control', () =>
    assertBoth([], () => {
      document.body.innerHTML = '<label for="f"></label><x-field id="f"></x-field>';
      const [label, field] = document.body.children;
      const log = [];
      // As a polyfill of `ElementInternals` has it, on an engine that knows nothing of them.
      Object.defineProperty(field, 'constructor', { value: { formAssociated: true } });
      field.addEventListener('click', () => log.push('click'));
      label.click();
      return log;
    }));

  it('slots from before install signal a loss, and no comment, to earlier listeners too', async () => {
    await browser.open([...scripts, UNINSTALLED]);
    const log = await browser.evaluate(() => {
      const page = InPage.page('h{k{slot1}(slot2)}(a) ~m{slot3}(b)');
      const { h, a, b, slot1, slot2, slot3, log, logs } = page;
      for (const [name, slot] of Object.entries({ slot1, slot2, slot3 }))
        slot.addEventListener('slotchange', logs(name));
      ShadowRetarget.install();
      h.appendChild(new Comment());
      ShadyDOM.flush();
      log.push('then');
      for (const child of [a, b]) child.slot = 'x';
      ShadyDOM.flush();
      return log;
    });
    assert.deepEqual(log, ['then', 'slot2', 'slot1', 'slot3']);
  });

  it('text in a host that delegates its focus can still be selected', async () => {
    await browser.open([...scripts, SCRIPT], '<div></div>');
    await browser.evaluate(() => {
      const root = document
        .querySelector('div')
        .attachShadow({ mode: 'open', delegatesFocus: true });
      root.innerHTML = 'Some words to select <button>Go</button>';
    });
    await drag(browser, [9, 18], [100, 18]);
    assert.match(await browser.evaluate(() => String(getSelection())), /^Some wo/);
    const focused = () => document.querySelector('div').shadowRoot.activeElement.localName;
    assert.equal(await browser.evaluate(focused), 'button');
  });

  it("a submit by a button that the engine gives to another form sends that button's data", async () => {
    await browser.open([...scripts, SCRIPT]);
    const url = await browser.evaluate(() => {
      const { form, button } = InPage.page('form(h{form2(slot)}(button))');
      Object.assign(button, { name: 'go', value: 'yes', formAction: '/sent' });
      return new Promise((resolve) => {
        window.navigation.onnavigate = (event) => (
          event.preventDefault(),
          resolve(event.destination.url)
        );
        form.action = '/unused';
        button.click();
      });
    });
    assert.equal(url, `${browser.server.origin}/sent?go=yes`);
  });

  it("with noPatch, the engine's own shadow trees stay its own", async () => {
    await browser.open([...shadyDom({ noPatch: true }), SCRIPT], '<div><b></b></div>');
    const seen = await browser.evaluate(() => {
      const host = document.querySelector('div');
      const root = host.attachShadow({ mode: 'open', delegatesFocus: true });
      root.innerHTML = '<slot></slot><input>';
      host.focus();
      return [root.firstChild.assignedElements()[0].localName, root.activeElement.localName];
    });
    assert.deepEqual(seen, ['b', 'input']);
  });

  it('a label finds its control beside zone.js, whose tasks it does not add to', async () => {
    await browser.open([`/${packagePath('zone.js')}/bundles/zone.umd.js`, ...scripts, SCRIPT]);
    const seen = await browser.evaluate(() => {
      const { label, input1, input2, log } = InPage.page('input1 h{label input2}');
      for (const input of [input1, input2]) Object.assign(input, { id: 'f', type: 'checkbox' });
      label.htmlFor = 'f';
      const onScheduleTask = (parent, _, zone, task) => (
        log.push(task.source),
        parent.scheduleTask(zone, task)
      );
      window.Zone.current.fork({ name: 'app', onScheduleTask }).run(() => label.click());
      return [input1.checked, input2.checked, ...log];
    });
    assert.deepEqual(seen, [false, true]);
  });

  for (const noPatch of [false, true, 'on-demand']) {
    it(`uninstall() takes back every member and window listener, with noPatch ${noPatch}`, async () => {
      await browser.open([...shadyDom({ noPatch }), UNINSTALLED]);
      const changes = await browser.evaluateInConsole(() => {
        const { 'h#': root, slot } = InPage.page('h{slot}');
        const kinds = [
          Node,
          Element,
          HTMLElement,
          HTMLFormElement,
          HTMLSlotElement,
          ShadyDOM.Wrapper,
        ];
        const holders = [root, slot]
          .map(Object.getPrototypeOf)
          .concat(kinds.map((kind) => kind.prototype));
        const state = () => [
          Object.values(getEventListeners(window)).flat().length,
          ...holders.flatMap((holder) =>
            Object.values(Object.getOwnPropertyDescriptors(holder)).flatMap(Object.values),
          ),
        ];
        const before = state();
        const differs = () => state().some((value, index) => value !== before[index]);
        const { uninstall } = ShadowRetarget.install();
        return [differs(), (uninstall(), differs())];
      });
      assert.deepEqual(changes, [true, false]);
    });
  }
});

describeUnharmed('the input event of a checkbox', ['chromium70'], ({ browser, assertBoth }) => {
  it('stays trusted in its tree', () =>
    assertBoth([true], () => {
      const { input, log } = InPage.page('h{input}');
      input.type = 'checkbox';
      input.addEventListener('input', ({ isTrusted }) => log.push(isTrusted));
      input.click();
      return log;
    }));

  it('leaves an open root from before install, until uninstall()', async () => {
    await browser.open([UNINSTALLED]);
    const log = await browser.evaluate(() => {
      const { h, input, log, logs } = InPage.page('h{k{input}}');
      input.type = 'checkbox';
      h.addEventListener('input', logs('input'));
      const { uninstall } = ShadowRetarget.install();
      input.click();
      uninstall();
      input.click();
      return log;
    });
    assert.deepEqual(log, ['input']);
  });
});
