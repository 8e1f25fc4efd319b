// Today's Chromium ends the path of an event that has a `source`, by rules that are not ours.
/* global InPage */
import { describeUnharmed } from '../support/harness.mjs';

function describeShortenedPaths({ assertBoth }) {
  /** Dispatches at `a` an event whose source is `button`. Tells who heard it, and the path. */
  const withSource = (tree, Type) => `() => {
    const page = InPage.page('${tree}');
    const { a, button, log, names } = page;
    for (const name of ['a', 'h#', 'h', 'document']) {
      for (const capture of [true, false])
        page[name].addEventListener('ping', () => log.push(name), capture);
    }
    let path;
    a.addEventListener('ping', (event) => (path = names(event.composedPath())));
    a.dispatchEvent(new ${Type}('ping', { bubbles: true, composed: true, source: button }));
    return { heard: log.join(' '), path };
  }`;
  const INSIDE = { heard: 'h# a a h#', path: 'a h#' };

  describe("a path that the engine ends at the tree of an event's source", () => {
    for (const tree of ['h[a button]', 'h{a button}'])
      it(`of a CommandEvent in ${tree}`, () =>
        assertBoth(INSIDE, withSource(tree, 'CommandEvent')));

    it('of a ToggleEvent', () => assertBoth(INSIDE, withSource('h[a button]', 'ToggleEvent')));

    it('of a command that a button gives', () =>
      assertBoth(['a h#'], () => {
        const { a, h, button, log, logs, names } = InPage.page('h[a button]');
        Object.assign(button, { commandForElement: a, command: '--go' });
        h.addEventListener('command', logs('the host'), true);
        a.addEventListener('command', (event) => log.push(names(event.composedPath())));
        button.click();
        return log;
      }));

    it('goes on if the source is outside', () =>
      assertBoth(['a h# h body html document window'], () => {
        const { a, button, log, names } = InPage.page('h[a] button');
        a.addEventListener('ping', (event) => log.push(names(event.composedPath())));
        a.dispatchEvent(new CommandEvent('ping', { composed: true, source: button }));
        return log;
      }));
  });
}

describeUnharmed('events with a source', ['chromium'], describeShortenedPaths);
