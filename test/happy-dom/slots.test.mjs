// Assignment and `slotchange` in happy-dom. In a log, what follows a bar came in a microtask.
import chai from 'chai';
import { describeComponentScenes, stage } from '../support/component-scenes.mjs';
import { inWindow } from '../support/happy-dom-scenes.mjs';
import { HAPPY_DOMS } from '../support/happy-doms.mjs';

const { assert } = chai;

const mended = {
  'signals for a host of a document without a window when it comes into the page': [
    async ({ win, doc, body, log, shadow, tick }) => {
      class Host extends win.HTMLElement {
        root = shadow(this, '<slot id=s></slot>');
      }
      win.customElements.define('x-host', Host);
      const markup = '<x-host>text</x-host>';
      const other = doc.implementation.createHTMLDocument('');
      other.body.innerHTML = markup;
      for (const each of [new win.DOMParser().parseFromString(markup, 'text/html'), other]) {
        await new Promise((resolve) => setTimeout(resolve));
        log('connect');
        body.append(each.body.firstChild);
        await tick();
      }
    },
    'connect | s connect | s',
  ],
  'signals a slot that is put into the root of a host with a child': [
    async ({ body, make, shadow, tick }) => {
      shadow(body.appendChild(make('div', make('b')))).append(make('slot#s'), make('slot#t'));
      await tick();
    },
    '| s',
  ],
  'signals once for two children, connected or not': [
    async ({ body, make, shadow, tick }) => {
      for (const host of [body.appendChild(make('div')), make('div')]) {
        shadow(host, '<slot id=s></slot>');
        host.append(make('b'), 'text');
        await tick();
      }
    },
    '| s | s',
  ],
  'signals nothing as a host is connected, or for a comment child': [
    async ({ doc, body, make, shadow, tick, clear }) => {
      const host = make('div', make('b'));
      shadow(host, '<slot id=s></slot>');
      await clear();
      body.append(host);
      host.append(doc.createComment(''));
      await tick();
    },
    '|',
  ],
  "signals both slots for each way of changing a child's slot": [
    async ({ make, shadow, tick, clear }) => {
      const child = make('b');
      shadow(make('div', child), '<slot id=s name=""></slot><slot id=n name=n></slot>');
      await clear();
      child.slot = 'n';
      await tick();
      child.getAttributeNode('slot').value = '';
      await tick();
      child.setAttribute('slot', 'none');
      await tick();
      child.removeAttribute('slot');
      await tick();
    },
    '| s n | n s | s | s',
  ],
  'signals for fallback content only while it shows': [
    async ({ make, shadow, tick, clear }) => {
      const root = shadow(make('div', make('b')), '<slot id=s></slot><slot id=n name=n></slot>');
      await clear();
      for (const slot of root.children) slot.append('text');
      await tick();
      root.lastChild.textContent = '';
      await tick();
    },
    '| n | n',
  ],
  'passes the nodes on as a slot is renamed, removed or replaced': [
    async ({ make, shadow, tick, clear }) => {
      const root = shadow(make('div', make('b')), '<slot id=s></slot><p><slot id=t></slot></p>');
      const [first, holder] = root.children;
      await clear();
      first.name = 'n';
      await tick();
      first.getAttributeNode('name').value = '';
      await tick();
      root.replaceChild(make('slot#u'), first);
      await tick();
      holder.remove();
      await tick();
    },
    '| s t | s t | t u |',
  ],
  'takes slotchange through a slot that is itself slotted': [
    async ({ make, shadow, tick, clear }) => {
      const host = make('div');
      shadow(shadow(host, '<p><slot id=outer></slot></p>').firstChild, '<slot id=inner></slot>');
      await clear();
      host.append('text');
      await tick();
    },
    '| outer outer',
  ],
  'signals after mutation observers, and again for what a listener changes': [
    async ({ win, log, make, shadow, tick }) => {
      const host = make('div');
      const root = shadow(host, '<slot id=s></slot>');
      new win.MutationObserver(() => log('observer')).observe(host, { childList: true });
      root.addEventListener('slotchange', () => host.append('more'), { once: true });
      host.append('text');
      await tick();
    },
    '| observer s observer s',
    // In earlier versions, observers wait for a task.
    20,
  ],
  'lists no comment, and gives the fallback when it flattens': [
    ({ doc, log, make, shadow, ids }) => {
      const host = make('div', doc.createComment(''));
      const slot = shadow(host, '<slot>a<!----><slot name=n><b id=b></b></slot></slot>').firstChild;
      log(ids(slot.assignedNodes()), ids(slot.assignedNodes({ flatten: true })));
      log(ids(slot.assignedElements()), ids(slot.assignedElements({ flatten: true })));
    },
    '[] [#text,b] [] [b]',
  ],
  'gives the nodes to the first slot of a name, and flattens no slot of the document': [
    ({ log, make, shadow, ids }) => {
      const host = make('div', make('slot#light', make('b#b')), make('form#f'), make('select#e'));
      for (const slot of shadow(host, '<slot id=s></slot><slot></slot>').children) {
        log(ids(slot.assignedNodes({ flatten: true })));
      }
      log(ids([...host.children].map((child) => child.assignedSlot)));
    },
    '[light,f,e] [] [s,s,s]',
  ],
  'assigns by hand: in the order given, in place of the last call, and to one slot': [
    async ({ win, log, make, shadow, ids, tick }) => {
      const [a, b] = [make('b#a'), make('form#b')];
      const init = { slotAssignment: 'manual' };
      const [s, t] = shadow(
        make('div', a, b),
        '<slot id=s></slot><slot id=t></slot>',
        init,
      ).children;
      t.assign(b, a, b);
      log(ids(t.assignedNodes()));
      await tick();
      s.assign(a);
      t.assign();
      log(ids(s.assignedElements()), ids(t.assignedNodes()), a.assignedSlot.id, !b.assignedSlot);
      s.addEventListener('ping', () => log('ping'));
      a.dispatchEvent(new win.Event('ping', { bubbles: true }));
      await tick();
    },
    '[b,a] | t [a] [] s true ping | s t',
  ],
  'keeps what was assigned by hand while it is no child': [
    async ({ log, make, shadow, ids, tick, clear }) => {
      const [host, child] = [make('div'), make('b#b')];
      const slot = shadow(host, '<slot id=s></slot>', { slotAssignment: 'manual' }).firstChild;
      slot.assign(child);
      await clear();
      for (const parent of [host, make('div'), host]) {
        parent.append(child);
        log(ids(slot.assignedNodes()));
        await tick();
      }
    },
    '[b] | s [] | s [b] | s',
  ],
  'signals for a copy of a host, and for one that is defined late': [
    async ({ win, doc, body, make, shadow, tick }) => {
      body.append(make('x-host', make('b')));
      class Host extends win.HTMLElement {
        root = shadow(this, '<slot id=s></slot>');
      }
      win.customElements.define('x-host', Host);
      await tick();
      doc.importNode(body.lastChild, true);
      await tick();
    },
    '| s | s',
  ],
};

const kept = {
  'signals nothing for fallback content that is parsed with its slot': [
    async ({ make, shadow, tick }) => {
      shadow(make('div'), '<slot id=s>text<b></b></slot>');
      await tick();
    },
    '|',
  ],
  "lets the page's own slotchange through, from a callback too": [
    ({ win, body, make, shadow }) => {
      const host = body.appendChild(make('div'));
      const slot = shadow(host, '<slot id=s name=n></slot>').firstChild;
      const hook = () => slot.dispatchEvent(new win.Event('slotchange', { bubbles: true }));
      hook();
      host.appendChild(make('x-a#a', { hook }));
    },
    's +a s',
  ],
  'signals nothing in a template, until it is imported or its copy is connected': [
    async ({ win, doc, body, make, shadow, tick }) => {
      class Host extends win.HTMLElement {
        root = shadow(this, '<slot id=s></slot>');
      }
      win.customElements.define('x-host', Host);
      const template = make('template', { innerHTML: '<x-host><b></b></x-host>' });
      const copy = template.content.cloneNode(true);
      await tick();
      body.append(copy);
      await null;
      body.append(doc.importNode(template.content, true));
      await null;
    },
    '| s s',
  ],
};

describeComponentScenes('slots in happy-dom', { mended, kept });

for (const [version, { Window }] of Object.entries(HAPPY_DOMS)) {
  describe(`slots in happy-dom ${version}`, () => {
    const run = (action) => inWindow(Window, true, (win) => stage(win, action));

    it('signals for a comment in the fallback content, as the Standard does', async () => {
      const log = await run(async ({ doc, make, shadow, tick }) => {
        shadow(make('div'), '<slot id=s></slot>').firstChild.append(doc.createComment(''));
        await tick();
      });
      assert.equal(log, '| s');
    });

    it('needs no timer of the window, which a suite may have faked', async () => {
      const log = await run(async ({ win, make, shadow, tick }) => {
        win.queueMicrotask = win.setTimeout = () => {};
        shadow(make('div', 'text'), '<slot id=s></slot>');
        await tick();
      });
      assert.equal(log, '| s');
    });

    it('passes over what is no slottable in `assign`, as happy-dom does', async () => {
      const log = await run(({ doc, log, make, shadow, ids }) => {
        const [child, comment] = [make('b#b'), doc.createComment('')];
        const root = shadow(make('div', child, comment), '<slot></slot>', {
          slotAssignment: 'manual',
        });
        root.firstChild.assign(null, 'text', comment, child);
        log(ids(root.firstChild.assignedNodes()));
      });
      assert.equal(log, '[b]');
    });
  });
}
