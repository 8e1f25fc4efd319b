// Where the engine's behaviour stands, as docs/limits.md#listener-order says.
/* global InPage, ShadowRetarget */
import chai from 'chai';
import { SCRIPT, UNINSTALLED, describeInChromiums } from '../support/harness.mjs';

const { assert } = chai;

describeInChromiums('the rare cases', (browser, engine) => {
  async function run(action, script = SCRIPT) {
    await browser.open([script]);
    const result = await browser.evaluate(action);
    assert.deepEqual(browser.errors, []);
    return result;
  }
  const isOld = engine !== 'chromium';

  it("an event that the engine fires at a node with no parent keeps the engine's order", async () => {
    const log = await run(() => {
      const { p, log, logs } = InPage.page('~p');
      p.addEventListener('click', logs('bubble'));
      p.addEventListener('click', logs('capture'), true);
      p.click();
      p.dispatchEvent(new Event('click'));
      return log;
    });
    const fired = isOld ? ['bubble', 'capture'] : ['capture', 'bubble'];
    assert.deepEqual(log, [...fired, 'capture', 'bubble']);
  });

  it('an event that stays in its tree is met, though the listener came before the node was in it', async () => {
    const log = await run(async () => {
      const nodes = InPage.page('h{} ~input');
      const { input, log, logs } = nodes;
      input.type = 'checkbox';
      input.addEventListener('change', logs('bubble'));
      input.addEventListener('change', logs('capture'), true);
      nodes['h#'].appendChild(input);
      await new Promise((resolve) => setTimeout(resolve));
      input.click();
      return log;
    });
    assert.deepEqual(log, ['capture', 'bubble']);
  });

  it('if the node moves to another tree later, only its first such event is missed', async () => {
    const log = await run(() => {
      const nodes = InPage.page('h{} input');
      const { input, log, logs } = nodes;
      input.type = 'checkbox';
      input.addEventListener('change', logs('bubble'));
      input.addEventListener('change', logs('capture'), true);
      nodes['h#'].appendChild(input);
      input.click();
      input.click();
      return log;
    });
    const first = isOld ? ['bubble', 'capture'] : ['capture', 'bubble'];
    assert.deepEqual(log, [...first, 'capture', 'bubble']);
  });

  it('at the window, a handler or a listener from before install that stands first stays first', async () => {
    const log = await run(() => {
      const { log, logs } = InPage.page('');
      window.addEventListener('resize', logs('earlier'));
      ShadowRetarget.install();
      window.onresize = logs('handler');
      window.addEventListener('resize', logs('bubble'));
      window.addEventListener('resize', logs('capture'), true);
      window.dispatchEvent(new Event('resize'));
      return log;
    }, UNINSTALLED);
    assert.deepEqual(log, ['earlier', 'handler', 'capture', 'bubble']);
  });

  it('a listener that could not cancel in a passive turn waits for its own', async () => {
    const log = await run(() => {
      const { log, logs } = InPage.page('');
      window.addEventListener('ping', logs('passive'), { passive: true });
      window.addEventListener(
        'ping',
        (event) => (log.push('capture'), event.preventDefault()),
        true,
      );
      for (const cancelable of [true, false])
        log.push(window.dispatchEvent(new Event('ping', { cancelable })));
      return log;
    });
    assert.deepEqual(log, ['passive', 'capture', false, 'capture', 'passive', true]);
  });

  it('a capture listener from before install that is added again takes its new options', async () => {
    const log = await run(() => {
      const { p, c, log } = InPage.page('p(c)');
      const cancel = (event) => (log.push('heard'), event.preventDefault());
      p.addEventListener('ping', cancel, true);
      ShadowRetarget.install();
      p.addEventListener('ping', cancel, { capture: true, once: true, passive: true });
      log.push(c.dispatchEvent(InPage.ping()), c.dispatchEvent(InPage.ping()));
      return log;
    }, UNINSTALLED);
    assert.deepEqual(log, ['heard', true, true]);
  });
});
