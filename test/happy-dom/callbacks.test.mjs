// The callbacks of custom elements in happy-dom. In a log, `+a` is connected and `-a` disconnected.
import chai from 'chai';
import { describeComponentScenes, stage } from '../support/component-scenes.mjs';
import { inWindow } from '../support/happy-dom-scenes.mjs';
import { HAPPY_DOMS } from '../support/happy-doms.mjs';

const { assert } = chai;

const mended = {
  "lets a parent hear what its child's callback sends up": [
    ({ win, body, log, make }) => {
      const child = make('x-a#child', {
        hook: (self) => self.dispatchEvent(new win.Event('join', { bubbles: true })),
      });
      const hook = (self) => self.addEventListener('join', () => log('heard'));
      body.appendChild(make('x-a#parent', { hook }, child));
    },
    '+parent +child heard',
  ],
  'takes a shadow tree before the children, both ways': [
    ({ body, make, shadow }) => {
      const host = make('x-a#host', make('form', make('x-a#light')));
      shadow(host, '<x-a id=dark></x-a>', { mode: 'closed' });
      body.appendChild(host).remove();
    },
    '+host +dark +light -host -dark -light',
  ],
  'waits for the whole of each way of inserting': [
    ({ doc, body, log, make }) => {
      const ways = [
        (parent, old, fragment) => parent.appendChild(fragment),
        (parent, old, fragment) => parent.insertBefore(fragment, old),
        (parent, old, fragment) => parent.replaceChild(fragment, old),
        ...['append', 'prepend', 'replaceChildren'].map(
          (name) =>
            (parent, old, { children }) =>
              parent[name](...children),
        ),
        ...['before', 'after', 'replaceWith'].map(
          (name) =>
            (parent, old, { children }) =>
              old[name](...children),
        ),
        (parent, old, fragment) => {
          const range = doc.createRange();
          range.selectNode(old);
          range.insertNode(fragment);
        },
      ];
      const seen = [];
      for (const way of ways) {
        const parent = body.appendChild(make('div', 'old'));
        const fragment = doc.createDocumentFragment();
        const hook = (self) => seen.push(self.nextSibling?.id);
        fragment.append(make('x-a#a', { hook }), make('b#b'));
        way(parent, parent.firstChild, fragment);
      }
      log(seen.join(''));
    },
    `${'+a '.repeat(10)}${'b'.repeat(10)}`,
  ],
  'waits for the whole of each way of removing': [
    ({ win, doc, body, log, make }) => {
      let parent;
      class Leaver extends win.HTMLElement {
        disconnectedCallback() {
          log(parent.childElementCount);
        }
      }
      win.customElements.define('x-leaver', Leaver);
      function range() {
        const range = doc.createRange();
        range.selectNodeContents(parent);
        return range;
      }
      for (const way of [
        () => (parent.textContent = 'text'),
        () => (parent.innerText = 'text'),
        () => (parent.innerHTML = ''),
        () => (parent.text = ''),
        () => parent.replaceChildren(),
        () => range().deleteContents(),
        () => range().extractContents(),
      ]) {
        parent = body.appendChild(make('a', make('x-leaver'), make('b')));
        way();
      }
    },
    '0 0 0 0 0 0 0',
  ],
  'gives parsed elements their attributes and children first, each in its turn': [
    ({ body, log, Logger, win }) => {
      class Counter extends Logger {
        connectedCallback() {
          log('holds', this.childElementCount);
        }
      }
      win.customElements.define('x-counter', Counter);
      body.innerHTML = '<x-a id=old></x-a>';
      body.innerHTML = '<x-counter title=1 id=c><x-a id=a title=2></x-a></x-counter>';
    },
    '+old c=1 holds 1 a=2 +a -old',
  ],
  'lets a parsed parent upgrade its children, or copy them, before their turn': [
    ({ win, body, log, Logger }) => {
      class Parent extends win.HTMLElement {
        connectedCallback() {
          log(this.firstChild instanceof Logger, this.firstChild.cloneNode() instanceof Logger);
          win.customElements.upgrade(this);
          log(this.firstChild instanceof Logger);
        }
      }
      win.customElements.define('x-parent', Parent);
      body.innerHTML = '<x-parent><x-a id=a></x-a></x-parent>';
    },
    'false true +a true',
  ],
  "shows a parsed element's constructor its attributes, and reports none that it sets": [
    ({ win, body, log, Logger }) => {
      class Reader extends Logger {
        seen = (log(this.id, this.isConnected), (this.title = 'own'));
      }
      win.customElements.define('x-reader', Reader);
      body.innerHTML = '<x-reader id=a></x-reader>';
    },
    'a true +a',
  ],
  'tells a parsed child once, when its parent has moved and changed it': [
    ({ win, body, make }) => {
      class Wrapper extends win.HTMLElement {
        connectedCallback() {
          this.firstChild.title = 'new';
          this.appendChild(make('p')).append(this.firstChild);
        }
      }
      win.customElements.define('x-wrapper', Wrapper);
      body.innerHTML = '<x-wrapper><x-a id=a title=old></x-a></x-wrapper>';
    },
    'a=new +a',
  ],
  'tells each element of a move in one go, and the old child before the new': [
    ({ body, log, make }) => {
      const [parent, old] = [make('x-a#p', make('x-a#c')), make('x-a#old')];
      body.append(parent, old);
      log('move');
      body.append(parent);
      log('replace');
      old.replaceWith(make('x-a#new'));
    },
    '+p +c +old move -p +p -c +c replace -old +new',
  ],
  'gives an element what it is owed before the callback for a later change': [
    ({ body, log, make }) => {
      const [b, c, d] = ['b', 'c', 'd'].map((id) => make(`x-a#${id}`));
      function hook() {
        b.lang = 'unobserved';
        c.title = 'new';
        d.remove();
        log('done');
      }
      body.append(make('x-a#a', { hook }), b, c, d);
    },
    '+a +c c=new +d -d done +b',
  ],
  'upgrades in tree order, attributes first, when the element is defined': [
    ({ win, body, Logger }) => {
      body.innerHTML = '<x-b id=a title=1><x-b id=b></x-b></x-b><x-b id=c></x-b>';
      win.customElements.define('x-b', class extends Logger {});
    },
    'a=1 +a +b +c',
    16,
  ],
  'tells an element once that is upgraded as it is inserted': [
    ({ win, body, make, Logger }) => {
      const parent = make('x-b#a', { title: '1' }, make('x-b#b'));
      win.customElements.define('x-b', class extends Logger {});
      body.append(parent);
    },
    'a=1 +a +b',
    20,
  ],
};

const kept = {
  'tells of an attribute that was parsed for another document': [
    ({ doc, body }) => {
      const other = doc.implementation.createHTMLDocument('');
      other.body.innerHTML = '<x-a id=a title=t></x-a>';
      body.append(other.body.firstChild);
    },
    'a=t +a',
    16,
  ],
  'lets a constructor make an element of the same base before its own super()': [
    ({ win, doc, body, log, Logger }) => {
      class Made extends Logger {
        constructor() {
          const inner = doc.createElement('x-a');
          super();
          this.inner = inner;
        }
      }
      win.customElements.define('x-made', Made);
      body.innerHTML = '<x-made id=a></x-made>';
      log(body.firstChild.inner.localName, Object.hasOwn(body.firstChild, 'constructor'));
    },
    '+a x-a false',
  ],
  'constructs and connects each parsed element in its turn': [
    ({ win, body, log, Logger }) => {
      class Made extends Logger {
        #made = log('new');
        isMade = () => !!this.#made;
      }
      win.customElements.define('x-made', Made);
      body.innerHTML = '<x-made id=a><x-made id=b></x-made></x-made>';
      body.insertAdjacentHTML('beforeend', '<p></p>');
      body.lastChild.attachShadow({ mode: 'open' }).innerHTML =
        '<x-made id=c></x-made><x-made id=d></x-made>';
      log(body.firstChild.isMade(), body.firstChild.tagName);
    },
    'new +a new +b new +c new +d true X-MADE',
  ],
  'constructs and connects each waiting element in its turn': [
    ({ win, body, log }) => {
      body.innerHTML = '<x-b></x-b><x-b></x-b>';
      class Made extends win.HTMLElement {
        made = log('new');
        connectedCallback() {
          log('connected');
        }
      }
      win.customElements.define('x-b', Made);
    },
    'new connected new connected',
  ],
  "lets a parsed child's constructor find what its parent provides": [
    ({ win, body, log }) => {
      let provided;
      class Provider extends win.HTMLElement {
        connectedCallback() {
          provided = 'provided';
        }
      }
      class Consumer extends win.HTMLElement {
        found = log(provided);
      }
      win.customElements.define('x-provider', Provider);
      win.customElements.define('x-consumer', Consumer);
      body.innerHTML = '<x-provider><x-consumer></x-consumer></x-provider>';
    },
    'provided',
  ],
  'gives no callback to an element whose constructor throws': [
    ({ win, body, make, Logger }) => {
      class Broken extends Logger {
        broken = null.member;
      }
      win.addEventListener('error', (event) => event.preventDefault());
      body.innerHTML = '<x-b id=waits title=1></x-b>';
      for (const upgrade of [
        () => win.customElements.define('x-b', Broken),
        () => (body.appendChild(make('p')).innerHTML = '<x-b id=parsed title=1></x-b>'),
      ]) {
        try {
          upgrade();
        } catch {
          // happy-dom throws what a browser reports.
        }
      }
      body.append(make('x-a#a'));
    },
    '+a',
  ],
  'nor to one whose constructor throws as it is inserted': [
    ({ win, body, make, Logger }) => {
      const waiting = make('x-b#waits', { title: '1' });
      class Broken extends Logger {
        broken = null.member;
      }
      win.addEventListener('error', (event) => event.preventDefault());
      win.customElements.define('x-b', Broken);
      try {
        body.append(make('x-a#a'), waiting);
      } catch {
        // happy-dom throws what a browser reports.
      }
    },
    '+a',
    20,
  ],
  'constructs a parsed element that has no real super(), and leaves a class as it was': [
    ({ win, body, log, Logger }) => {
      function Old() {
        return Reflect.construct(win.HTMLElement, [], Old);
      }
      Object.setPrototypeOf(Old, win.HTMLElement);
      Object.setPrototypeOf(Old.prototype, win.HTMLElement.prototype);
      Old.prototype.connectedCallback = () => log('old');
      win.customElements.define('x-old', Old);
      body.innerHTML = '<x-a id=a></x-a><x-old></x-old>';
      log(Object.getPrototypeOf(Logger) === win.HTMLElement);
    },
    '+a old true',
  ],
  'calls back a component that another document has adopted, once it is here again': [
    ({ doc, body, make }) => {
      const element = make('x-a#a');
      doc.implementation.createHTMLDocument('').adoptNode(element);
      body.appendChild(element).title = 'new';
      element.remove();
    },
    '+a a=new -a',
  ],
  "connects what a parsed element's constructor has put in its shadow tree before the element": [
    ({ win, body, shadow, Logger }) => {
      class Host extends Logger {
        root = shadow(this, '<x-a id=dark></x-a>');
      }
      win.customElements.define('x-host', Host);
      body.innerHTML = '<x-host id=host></x-host>';
    },
    '+dark +host',
  ],
  "gives a constructor's own insertion its callback at once": [
    ({ win, body, log, make }) => {
      class Opener extends win.HTMLElement {
        overlay = (body.append(make('x-a#overlay')), log('appended'));
      }
      win.customElements.define('x-opener', Opener);
      body.appendChild(make('div')).innerHTML = '<x-opener></x-opener>';
    },
    '+overlay appended',
  ],
  'tells an element that it has left for another document': [
    ({ doc, body, log, make, win }) => {
      class Leaver extends win.HTMLElement {
        disconnectedCallback() {
          log('left');
        }
      }
      win.customElements.define('x-leaver', Leaver);
      doc.implementation.createHTMLDocument('').body.append(body.appendChild(make('x-leaver')));
    },
    'left',
  ],
  'calls nothing for a change that is refused': [
    ({ body, log, make }) => {
      const [a, b] = [make('x-a#a'), make('x-a#b')];
      const parent = body.appendChild(make('div', a));
      for (const change of [
        () => a.appendChild(parent),
        () => body.insertBefore(b, a),
        () => body.replaceChild(b, a),
        () => body.appendChild(null),
        () => body.removeChild(a),
      ]) {
        try {
          change();
        } catch {
          log('refused');
        }
      }
    },
    `+a${' refused'.repeat(5)}`,
  ],
  'shows a mutation observer the new child in its first record': [
    ({ win, log, make }) => {
      const parent = make('div', 'old');
      const observer = new win.MutationObserver(() => {});
      observer.observe(parent, { childList: true });
      parent.replaceChild(make('b#new'), parent.firstChild);
      log(observer.takeRecords()[0].addedNodes[0].id);
    },
    'new',
  ],
};

describeComponentScenes('custom element callbacks in happy-dom', { mended, kept });

for (const [version, { Window }] of Object.entries(HAPPY_DOMS)) {
  describe(`custom element callbacks in happy-dom ${version}`, () => {
    const run = (isAided, action, settings) =>
      inWindow(Window, isAided, (win) => stage(win, action), settings);
    const failing = (message) => ({ hook: () => assert.fail(message) });

    async function assertBoth(expected, action, settings) {
      for (const isAided of [false, true])
        assert.equal(await run(isAided, action, settings), expected);
    }

    it("throws a callback's error at the caller, as happy-dom does", () =>
      assertBoth('+a +b', ({ body, make }) => {
        assert.throws(() => body.append(make('x-a#a', failing('first'))), 'first');
        body.append(make('x-a#b'));
      }));

    it('calls the other callbacks all the same, and logs their errors', async () => {
      const { error } = console;
      try {
        const log = await run(true, ({ body, log, make }) => {
          console.error = ({ message }) => log(message);
          const elements = [make('x-a#a', failing('first')), make('x-a#b', failing('second'))];
          assert.throws(() => body.append(...elements, make('x-a#c')), 'first');
        });
        assert.equal(log, '+a +b second +c');
      } finally {
        console.error = error;
      }
    });

    it('has happy-dom wait for the promise of a callback', () =>
      assertBoth('+a resolved complete', async ({ win, body, log, make }) => {
        const hook = () => new Promise((done) => setTimeout(done, 30)).then(() => log('resolved'));
        body.append(make('x-a#a', { hook }));
        await win.happyDOM.waitUntilComplete();
        log('complete');
      }));

    it("gives a script's own insertion its callback at once", () =>
      assertBoth(
        '+a appended',
        ({ win, body, log, make }) => {
          win.act = () => (body.append(make('x-a#a')), log('appended'));
          body.append(make('p'), make('script', 'act()'));
        },
        { enableJavaScriptEvaluation: true, suppressInsecureJavaScriptEnvironmentWarning: true },
      ));
  });
}
