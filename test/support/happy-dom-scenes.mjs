// Runs small scenes in happy-dom, without the polyfill and with it. Chromium vouches for each value.
import chai from 'chai';
import { install } from 'shadow-retarget/install';
import { HAPPY_DOMS } from './happy-doms.mjs';
import { useBrowser } from './harness.mjs';

const { assert } = chai;

/**
 * Builds the markup, and runs an action on its elements by id. It is sent to the browser as text.
 * Braces hold their parent's shadow tree. After the first, `!` closes it and `*` delegates focus.
 * An `x-field` is form-associated. The result is what the action logs, and then what it returns.
 */
export function stage(win, markup, action) {
  const doc = win.document;
  if (!win.customElements.get('x-field')) {
    const Field = class extends win.HTMLElement {};
    win.customElements.define('x-field', Object.assign(Field, { formAssociated: true }));
  }
  doc.body.innerHTML = markup
    .replace(/\{([!*]*)/g, '<x-root title="$1">')
    .replace(/\}/g, '</x-root>');
  const log = [];
  const page = { win, doc, log, roots: {} };
  const elements = [...doc.querySelectorAll('[id]')];
  for (const element of elements) page[element.id] = element;
  for (const holder of [...doc.querySelectorAll('x-root')]) {
    const { parentNode: host, title } = holder;
    const mode = title.includes('!') ? 'closed' : 'open';
    page.roots[host.id] = host.attachShadow({ mode, delegatesFocus: title.includes('*') });
    page.roots[host.id].append(...holder.childNodes);
    holder.remove();
  }

  page.once = (at, type, listener) => at.addEventListener(type, listener, { once: true });
  /** Logs events of these types at each element that sees itself as their target. */
  page.hear = (types = 'focus focusin blur focusout') => {
    function note({ type, target, currentTarget, relatedTarget }) {
      const related = relatedTarget ? `/${relatedTarget.id}` : '';
      if (target === currentTarget) log.push(`${type} ${target.id}${related}`);
    }
    for (const at of elements) for (const type of types.split(' ')) at.addEventListener(type, note);
  };
  /** The ids of the active elements, from the document inward. */
  page.active = (root = doc) => {
    const { id } = root.activeElement ?? {};
    return [id, page.roots[id] && page.active(page.roots[id])].filter(Boolean).join(' ');
  };
  page.matching = (selector) =>
    elements
      .filter((element) => element.matches(selector))
      .map(({ id }) => id)
      .join(' ');
  const result = action(page);
  return result === undefined ? log : [...log, result];
}

/** Gives `action` a new window, which is repaired during the call if `isAided`. */
export async function inWindow(Window, isAided, action, settings) {
  const window = new Window({ url: 'http://localhost/', settings });
  const installation = isAided && install(window);
  try {
    return await action(window);
  } finally {
    if (installation) installation.uninstall();
  }
}

function tryStage(...scene) {
  try {
    return stage(...scene);
  } catch (error) {
    return error.message;
  }
}

/**
 * Each table has, by title, the markup, the action and the expected result. Unaided, some happy-dom
 * must have each of `mended` wrong, and some must have each of `kept` right.
 */
export function describeScenes(title, { mended, kept }, doms = HAPPY_DOMS) {
  describe(title, () => {
    const browser = useBrowser('chromium');
    for (const [name, [markup, action, expected]] of Object.entries({ ...mended, ...kept })) {
      it(name, async () => {
        await browser.open([]);
        const inPage = `(markup) => (${stage})(window, markup, ${action})`;
        assert.deepEqual(await browser.evaluate(inPage, markup), expected, 'Chromium');
        const unaided = [];
        for (const [version, { Window }] of Object.entries(doms)) {
          const seen = await inWindow(Window, false, (win) => tryStage(win, markup, action));
          unaided.push(JSON.stringify(seen) === JSON.stringify(expected));
          const aided = await inWindow(Window, true, (win) => stage(win, markup, action));
          assert.deepEqual(aided, expected, version);
        }
        assert.include(unaided, name in kept, 'unaided');
      });
    }
  });
}
