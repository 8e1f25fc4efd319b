// The scenes of test/scenes/, with real input. The specs play the scripted ones on every setup.
/* global Scenes, page */
import { fileURLToPath } from 'node:url';
import chai from 'chai';
import { SCENES } from '../scenes/index.mjs';
import { SCRIPT, shadyDom, useBrowser, webcomponents } from '../support/harness.mjs';

const { assert } = chai;

const KEYS = { Enter: ['Enter', 13, '\r'], ArrowDown: ['ArrowDown', 40], type: ['a', 65, 'a'] };

async function act(browser, step) {
  const [verb, name] = step.split(' ');
  if (verb === 'click') {
    const [x, y] = await browser.evaluate((name) => {
      const { left, top } = page[name].getBoundingClientRect();
      return [Math.round(left) + 5, Math.round(top) + 5];
    }, name);
    for (const type of ['mousePressed', 'mouseReleased'])
      await browser.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 });
  } else if (verb === 'choose') {
    await browser.send('DOM.getDocument');
    const { result } = await browser.send('Runtime.evaluate', { expression: `page.${name}` });
    const { nodeId } = await browser.send('DOM.requestNode', { objectId: result.objectId });
    const files = [fileURLToPath(import.meta.url)];
    await browser.send('DOM.setFileInputFiles', { nodeId, files });
    await browser.evaluate(async () => {
      while (!page.lines.length) await new Promise((resolve) => setTimeout(resolve, 10));
    });
  } else {
    await browser.evaluate((name) => page[name].focus(), name);
    await browser.press(...KEYS[verb]);
  }
}

async function play(browser, defect, title) {
  const nextTask = () => browser.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  await browser.evaluate(
    (defect, title) => {
      window.scene = Scenes.SCENES[defect][title];
      window.page = Scenes.stage(window, window.scene);
    },
    defect,
    title,
  );
  await browser.evaluate(() => page.begin());
  for (const [index, step] of SCENES[defect][title].steps.entries()) {
    if (typeof step === 'string') await act(browser, step);
    else await browser.evaluate((index) => void window.scene.steps[index](page), index);
    await nextTask();
  }
  return browser.evaluate(() => [page.lines.slice(), page.end()][0]);
}

async function open(browser, scripts) {
  await browser.open(scripts);
  await browser.evaluate(async () => void (window.Scenes = await import('/test/scenes/index.mjs')));
}

const EVERY_DEFECT = Object.keys(SCENES);
const needsPerson = ({ steps }) => steps.some((step) => typeof step === 'string');

function describePlace(place, browser, scripts, defects, isWanted = needsPerson) {
  describe(place, () => {
    before(() => open(browser, scripts));
    for (const defect of defects) {
      for (const [title, scene] of Object.entries(SCENES[defect])) {
        if (!isWanted(scene)) continue;
        it(`${defect}: ${title}`, async () => {
          assert.deepEqual(await play(browser, defect, title), scene.log);
          assert.deepEqual(browser.errors, []);
        });
      }
    }
  });
}

/** The first scene of a defect is its plainest. */
function describeControl(browser, scripts, defects) {
  it(`control: without the polyfill, it has ${defects.join(', ')}`, async () => {
    await open(browser, scripts);
    for (const defect of defects) {
      const [title, { log }] = Object.entries(SCENES[defect])[0];
      const lines = await play(browser, defect, title).catch(({ message }) => {
        assert.include(message, 'is not a function');
      });
      assert.notDeepEqual(lines, log, defect);
    }
  });
}

const OF_SHADY_DOM = ['default-actions', 'slots', 'shadow-focus'];

describe('forms, slots and focus, in chromium', () => {
  const browser = useBrowser('chromium');
  describeControl(browser, shadyDom(), OF_SHADY_DOM);
  describePlace('unaided', browser, [], EVERY_DEFECT, () => true);
  for (const [place, scripts] of Object.entries({
    ShadyDOM: shadyDom(),
    'ShadyDOM with noPatch': shadyDom({ noPatch: true }),
    'ShadyDOM on demand': shadyDom({ noPatch: 'on-demand' }),
    'ShadyDOM 1.3.3': webcomponents('1.3.3'),
  })) {
    describePlace(place, browser, [...scripts, SCRIPT], OF_SHADY_DOM);
  }
  // No setup of the specs has this pair.
  const oldest = [...webcomponents('1.3.3', { noPatch: true }), SCRIPT];
  describePlace('ShadyDOM 1.3.3 with noPatch', browser, oldest, OF_SHADY_DOM, () => true);
});

for (const engine of ['chromium64', 'chromium70']) {
  describe(`forms, slots and focus, in ${engine}`, () => {
    const browser = useBrowser(engine);
    describeControl(browser, [], ['input-event', ...(engine === 'chromium64' ? ['slots'] : [])]);
    describePlace('its own trees', browser, [SCRIPT], ['input-event']);
    const defects = engine === 'chromium64' ? EVERY_DEFECT : ['input-event'];
    describePlace('ShadyDOM', browser, [...shadyDom(), SCRIPT], defects, () => true);
  });
}

function createHost() {
  const host = document.createElement('div');
  host.innerHTML = '<input id="slotted">';
  const root = host.attachShadow({ mode: 'open', delegatesFocus: true });
  root.innerHTML = '<slot></slot><input id="inner">';
  return host;
}

function delegateBesideSlot() {
  document.body.appendChild(window.host).focus();
  return (window.host.shadowRoot.activeElement || document.activeElement).id;
}

for (const engine of ['chromium56', 'chromium79']) {
  describe(`focus, in ${engine}`, () => {
    const browser = useBrowser(engine);

    it('control: without the polyfill, a slotted field gets it', async () => {
      await browser.open([`host = (${createHost})()`]);
      assert.equal(await browser.evaluate(delegateBesideSlot), 'slotted');
    });

    it('is delegated through an open root from before install', async () => {
      await browser.open([`host = (${createHost})()`, SCRIPT]);
      assert.equal(await browser.evaluate(delegateBesideSlot), 'inner');
    });
  });
}

describe('the probes and the warning, in a browser', () => {
  const WATCH = `<input id="field"><script>
    heard = [];
    field.focus();
    console.warn = (message) => heard.push(message);
    for (const type of ['focus', 'blur', 'focusin', 'focusout', 'click', 'input', 'change'])
      addEventListener(type, ({ target }) => target !== window && heard.push(type), true);
  </script>`;
  const browser = useBrowser('chromium64');
  const CASES = { repaired: '', unrepairable: 'Object.freeze(HTMLElement.prototype)' };
  for (const [status, script] of Object.entries(CASES)) {
    it(`leave the focus alone and are not heard, where it is ${status}`, async () => {
      await browser.open([], `${WATCH}<script>${script}</script><script src="${SCRIPT}"></script>`);
      const seen = await browser.evaluate(() => [
        window.ShadowRetarget.diagnose().find(({ name }) => name === 'shadow-focus').status,
        document.activeElement.id,
        ...window.heard,
      ]);
      assert.deepEqual(seen, [status, 'field']);
    });
  }
});
