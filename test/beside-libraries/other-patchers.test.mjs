// Other scripts that patch events, loaded before the polyfill and after it.
/* global InPage, ShadowRetarget */
import chai from 'chai';
import { packagePath } from '../packages/index.js';
import { SCRIPT, describeUnharmed } from '../support/harness.mjs';

const { assert } = chai;

const PASSIVE = `/${packagePath('default-passive-events')}/dist/index.umd.js`;
const EVENT_TARGET = `/${packagePath('event-target-polyfill')}/index.js`;

/** Wraps every listener, as error reporters do. */
function wrapListeners() {
  const wrappers = new WeakMap();
  window.wrapped = 0;
  function wrap(listener) {
    function wrapper(event) {
      window.wrapped++;
      return listener.call(this, event);
    }
    if (!wrappers.has(listener)) wrappers.set(listener, wrapper);
    return wrappers.get(listener);
  }
  for (const name of ['addEventListener', 'removeEventListener']) {
    const original = EventTarget.prototype[name];
    EventTarget.prototype[name] = function (type, listener, options) {
      return original.call(this, type, listener && wrap(listener), options);
    };
  }
}

/** Writes into the options that it is given, and so throws if they are frozen. */
function markWheelPassive() {
  'use strict';
  const original = EventTarget.prototype.addEventListener;
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    const settings = Object(options) === options ? options : { capture: !!options };
    if (type === 'wheel') settings.passive = true;
    return original.call(this, type, listener, settings);
  };
}

/** Whether a click can be cancelled, after capture listeners for types that are made passive. */
const cancelClick = (uninstalls) => `() => {
  const { p, c } = InPage.page('p(c)');
  for (const type of ['mousemove', 'wheel', 'click'])
    p.addEventListener(type, (event) => event.preventDefault(), true);
  if (${uninstalls} && window.ShadowRetarget) ShadowRetarget.install().uninstall();
  const init = { bubbles: true, cancelable: true };
  return ['wheel', 'click'].map((type) => !c.dispatchEvent(new MouseEvent(type, init)));
}`;

describeUnharmed('beside other patches', ['chromium64', 'chromium79', 'chromium'], (tools) => {
  const { browser, assertBoth } = tools;
  const repairsWith = async (scripts) => {
    await browser.open(scripts);
    return browser.evaluate(() => ({
      repairs: ShadowRetarget.install().repairs,
      statuses: ShadowRetarget.diagnose().map(({ name, status }) => `${name} ${status}`),
    }));
  };

  for (const order of ['first', 'last']) {
    const around = (script) => (order === 'first' ? [script, SCRIPT] : [SCRIPT, script]);
    const makersOfPassive = {
      'default-passive-events': PASSIVE,
      'a script that writes into options': `(${markWheelPassive})()`,
    };

    for (const [name, script] of Object.entries(makersOfPassive)) {
      for (const uninstalls of [false, true]) {
        it(`${name} ${order}: only its types are passive${uninstalls ? ', after uninstall' : ''}`, () =>
          assertBoth([false, true], cancelClick(uninstalls), { [order]: [script] }));
      }
    }

    it(`a wrapper of listeners ${order}: they run through it, and can be removed`, () => {
      function listenAndRemove() {
        const { h, a, log } = InPage.page('h{a}');
        const listener = () => log.push(window.wrapped > 0);
        window.wrapped = 0;
        for (const method of ['addEventListener', 'removeEventListener']) {
          for (const capture of [true, true, false]) h[method]('click', listener, capture);
          a.click();
        }
        return log;
      }
      return assertBoth([true, true], listenAndRemove, { [order]: [`(${wrapListeners})()`] });
    });

    it(`event-target-polyfill ${order}: its targets work`, () => {
      function useTarget() {
        const { log, logs } = InPage.page('');
        const target = new EventTarget();
        target.addEventListener('ping', logs('heard'), { once: true });
        target.dispatchEvent(new Event('ping'));
        target.dispatchEvent(new Event('ping'));
        return log;
      }
      return assertBoth(['heard'], useTarget, { [order]: [EVENT_TARGET] });
    });

    // On Chromium 64 it puts a class of its own in the place of window.EventTarget.
    it(`event-target-polyfill ${order}: the usual repairs are made`, async () => {
      const usual = await repairsWith([SCRIPT]);
      assert.isNotEmpty(usual.repairs);
      assert.deepEqual(await repairsWith(around(EVENT_TARGET)), usual);
      const heard = await browser.evaluate(() => {
        const { h, a, log, logs } = InPage.page('h{a}');
        a.addEventListener('click', logs('a'));
        h.addEventListener('click', logs('h'), true);
        a.click();
        return log;
      });
      assert.deepEqual(heard, ['h', 'a']);
    });
  }
});
