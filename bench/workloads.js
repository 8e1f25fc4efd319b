// The workloads, and how they are timed. A classic script, for pages and for Node.
this.Bench = (function () {
  function nest(win, parent, depth, mode) {
    const hosts = [];
    let node = parent.appendChild(win.document.createElement('div'));
    for (let level = 0; level < depth; level++) {
      hosts.push(node);
      node = (mode ? node.attachShadow({ mode }) : node).appendChild(
        win.document.createElement('div'),
      );
    }
    if (win.ShadyDOM) win.ShadyDOM.flush();
    return { inner: node, hosts };
  }

  let sink;

  const light = (depth) => (win, type) => {
    const { inner, hosts } = nest(win, win.document.body, depth - 1);
    const read = (event) => (sink = event.target);
    inner.addEventListener(type, read);
    hosts[0].addEventListener(type, read);
    win.document.addEventListener(type, read, true);
    const { Event } = win;
    return () => inner.dispatchEvent(new Event(type, { bubbles: true }));
  };

  const shadow = (depth) => (win, type) => {
    const { inner, hosts } = nest(win, win.document.body, depth, 'open');
    const relatedTarget = nest(win, win.document.body, depth, 'open').inner;
    const read = (event) => (sink = event.target === event.relatedTarget);
    [inner].concat(hosts).forEach((node) => node.addEventListener(type, read));
    win.document.addEventListener(
      type,
      (event) => (sink = read(event) === event.composedPath()),
      true,
    );
    const { MouseEvent } = win;
    return () =>
      inner.dispatchEvent(new MouseEvent(type, { bubbles: true, composed: true, relatedTarget }));
  };

  /** Old engines call these listeners in the wrong order, at the target and at each host. */
  function listenOutOfOrder(win, type, mode) {
    const { inner, hosts } = nest(win, win.document.body, 4, mode);
    const read = (event) => (sink = event.target);
    for (const node of [inner].concat(hosts)) {
      node.addEventListener(type, read);
      node.addEventListener(type, read, true);
    }
    return inner;
  }

  const corrected = (mode) => (win, type) => {
    const inner = listenOutOfOrder(win, type, mode);
    const { Event } = win;
    return () => inner.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  };

  function fired(win) {
    const inner = listenOutOfOrder(win, 'click', 'open');
    return () => inner.click();
  }

  const repeated = (workload, count) => (win, type) => {
    const action = workload(win, type);
    return () => {
      for (let index = 0; index < count; index++) action();
    };
  };

  const addRemove = (capture) => (win, type) => {
    const { inner } = nest(win, win.document.body, 0);
    return () => {
      const listener = () => sink;
      inner.addEventListener(type, listener, capture);
      inner.removeEventListener(type, listener, capture);
    };
  };

  const list = (length) => (win, type) => {
    const { inner } = nest(win, win.document.body, 4, 'open');
    const targets = Array(length).fill(nest(win, win.document.body, 4, 'open').inner);
    inner.addEventListener(type, (event) => (sink = event.relatedTargets));
    return () =>
      inner.dispatchEvent(
        win.ShadowRetarget.setRelatedTargets(new win.Event(type, { composed: true }), targets),
      );
  };

  const many = (count) => Array.from({ length: count }, () => () => sink);

  const listeners = (count) => (win, type) => {
    const { inner } = nest(win, win.document.body, 1, 'open');
    many(count).forEach((listener, index) => inner.addEventListener(type, listener, index % 2 > 0));
    return () => inner.dispatchEvent(new win.Event(type));
  };

  const addRemoveMany = (count) => (win, type) => {
    const { inner } = nest(win, win.document.body, 0);
    const all = many(count);
    return () => {
      all.forEach((listener) => inner.addEventListener(type, listener, true));
      all.forEach((listener) => inner.removeEventListener(type, listener, true));
    };
  };

  /** The window gains listeners of both kinds, while events of their type go on elsewhere. */
  const windowListeners = (win, type) => {
    const elsewhere = win.document.createElement('div');
    const all = many(200);
    return () => {
      for (const listener of all) {
        for (const capture of [true, false]) win.addEventListener(type, listener, capture);
        elsewhere.dispatchEvent(new win.Event(type));
      }
      for (const listener of all)
        for (const capture of [true, false]) win.removeEventListener(type, listener, capture);
    };
  };

  const fill = (win, parent, count) =>
    Array.from({ length: count }, () => parent.appendChild(win.document.createElement('div')));

  /** One event at each slotted child of a closed host. */
  const slotted = (count) => (win, type) => {
    const host = nest(win, win.document.body, 0).inner;
    host.attachShadow({ mode: 'closed' }).appendChild(win.document.createElement('slot'));
    const children = fill(win, host, count);
    if (win.ShadyDOM) win.ShadyDOM.flush();
    for (const child of children) child.addEventListener(type, () => sink, true);
    return () => children.forEach((child) => child.dispatchEvent(new win.Event(type)));
  };

  /** A listener adds capture listeners to the target, further down the path. */
  const addedOnTheWay = (count) => (win, type) => {
    const { inner, hosts } = nest(win, win.document.body, 3);
    const all = many(count);
    const each = (method) => all.forEach((listener) => inner[method](type, listener, true));
    hosts[0].addEventListener(type, () => each('addEventListener'), true);
    return () => (inner.dispatchEvent(new win.Event(type)), each('removeEventListener'));
  };

  /** One event, with capture listeners on its target or on that one's root. */
  const capturing = (count, isAtRoot) => (win, type) => {
    const { inner } = nest(win, win.document.body, 1, 'open');
    for (const listener of many(count))
      (isAtRoot ? inner.parentNode : inner).addEventListener(type, listener, true);
    return () => inner.dispatchEvent(new win.Event(type));
  };

  /** Children that no slot takes leave, one by one, a host that has as many shadow nodes. */
  const unslotted = (count) => (win) => {
    const host = nest(win, win.document.body, 0).inner;
    fill(win, host.attachShadow({ mode: 'open' }), count);
    return () => {
      const children = fill(win, host, count);
      if (win.ShadyDOM) win.ShadyDOM.flush();
      children.forEach((child) => host.removeChild(child));
    };
  };

  /** A listener reads the list anew for each entry. */
  const listByIndex = (length) => (win, type) => {
    const { inner } = nest(win, win.document.body, 1, 'open');
    inner.addEventListener(type, (event) => {
      for (let index = 0; index < event.relatedTargets.length; index++)
        sink = event.relatedTargets[index];
    });
    const targets = Array(length).fill(win.document.body);
    return () =>
      inner.dispatchEvent(win.ShadowRetarget.setRelatedTargets(new win.Event(type), targets));
  };

  /** Each listener of a root adds one to the document, as a menu does to close on a click outside. */
  const eachAdding = (count) => (win, type) => {
    const { inner } = nest(win, win.document.body, 1, 'open');
    for (let index = 0; index < count; index++) {
      const open = () => win.document.addEventListener(type, () => sink, { once: true });
      inner.parentNode.addEventListener(type, open);
    }
    return () => inner.dispatchEvent(new win.Event(type, { bubbles: true, composed: true }));
  };

  /** Each checkbox of a shadow tree is clicked. */
  const checkboxes = (count) => (win) => {
    const { inner } = nest(win, win.document.body, 1, 'open');
    inner.innerHTML = '<input type="checkbox">'.repeat(count);
    const boxes = Array.from(inner.children);
    return () => boxes.forEach((box) => box.click());
  };

  /** A host's children move into its shadow tree, one by one. */
  const movedIn = (count) => (win) => {
    const { inner, hosts } = nest(win, win.document.body, 1, 'open');
    return () => {
      const children = fill(win, hosts[0], count);
      if (win.ShadyDOM) win.ShadyDOM.flush();
      children.forEach((child) => inner.appendChild(child));
      inner.textContent = '';
    };
  };

  const ratios = {
    light: light(12),
    shadow4: shadow(4),
    shadow40: shadow(40),
    corrected: corrected('open'),
    fired,
    closed: corrected('closed'),
    'add/remove': addRemove(false),
    addCapture: addRemove(true),
    'window listeners': windowListeners,
  };
  const growth = {
    depth: [light(50), light(500)],
    'shadow depth': [shadow(10), shadow(100)],
    list: [list(100), list(1000)],
    listeners: [listeners(100), listeners(1000)],
    'adding and removing': [addRemoveMany(100), addRemoveMany(1000)],
    fired: [repeated(fired, 200), repeated(fired, 2000)],
    'list by index': [listByIndex(400), listByIndex(4000)],
    'added on the way': [addedOnTheWay(100), addedOnTheWay(1000)],
    'capturing at the target': [capturing(1000), capturing(10000)],
    'capturing at a root': [capturing(1000, true), capturing(10000, true)],
    'each adding one': [eachAdding(100), eachAdding(1000)],
    checkboxes: [checkboxes(100), checkboxes(1000)],
    'moved in': [movedIn(200), movedIn(2000)],
    unslotted: [unslotted(400), unslotted(4000)],
    slotted: [slotted(500), slotted(5000)],
  };

  let types = 0;
  /** Sets a workload up, and returns what times it, in nanoseconds for each run. */
  function prepare(win, workload) {
    const action = workload(win, `bench${types++}`);
    return (count) => {
      const start = performance.now();
      for (let index = 0; index < count; index++) action();
      return ((performance.now() - start) * 1e6) / count;
    };
  }

  /** Returns what times a whole page: it mounts 500 Shoelace controls, and clicks 200 of them. */
  async function preparePage(win) {
    const { document } = win;
    await new Promise((onload) =>
      document.head.append(
        Object.assign(document.createElement('script'), { src: '/controls.js', onload }),
      ),
    );
    const names = Array.from(
      { length: 500 },
      (_, index) => win.CONTROLS[index % win.CONTROLS.length],
    );
    const markup = names.map((name) => `<sl-${name}>label</sl-${name}>`).join('');
    let clicks = 0;
    // As analytics and menus do.
    document.addEventListener('click', (event) => (sink = event.composedPath()) && clicks++, true);

    async function settle(controls) {
      await Promise.all(controls.map((control) => control.updateComplete));
      if (win.ShadyDOM) win.ShadyDOM.flush();
      sink = document.body.offsetHeight;
    }
    return async () => {
      const start = performance.now();
      const box = document.body.appendChild(document.createElement('div'));
      box.innerHTML = markup;
      const controls = Array.from(box.children);
      await settle(controls);
      clicks = 0;
      for (const control of controls.slice(0, 200))
        control.shadowRoot.querySelector('button, input, span').click();
      await settle(controls);
      const took = (performance.now() - start) * 1e6;
      if (clicks < 200) throw new Error(`Only ${clicks} clicks were heard`);
      box.remove();
      return took;
    };
  }

  const median = (values) => values.slice().sort((a, b) => a - b)[values.length >> 1];
  const pause = () => new Promise((resolve) => setTimeout(resolve));

  /** How many runs take about 20 ms. */
  function runsInRound(time) {
    for (let count = 1; ; count *= 2) {
      // One timing may be a stall, and the other too short for the clock, which then reads 0.
      const each = Math.min(time(count), time(count));
      if (each * count >= 2e7) return Math.ceil(2e7 / each);
    }
  }

  /** Times two workloads in turn, a task each, for the median of the second over the first. */
  async function compare(timers, rounds, counts = timers.map(runsInRound)) {
    const samples = [];
    for (let round = 0; round < rounds; round++) {
      const sample = [];
      for (const index of round % 2 ? [0, 1] : [1, 0]) {
        await pause();
        sample[index] = await timers[index](counts[index]);
      }
      samples.push(sample);
    }
    return {
      ratio: median(samples.map(([base, ours]) => ours / base)),
      base: median(samples.map(([base]) => base)),
      ours: median(samples.map(([, ours]) => ours)),
    };
  }

  /** Runs a workload for two seconds, for a profiler to watch. */
  async function exercise(time, count = runsInRound(time)) {
    for (const end = performance.now() + 2000; performance.now() < end; await pause())
      await time(count);
  }

  let installs = 0;
  /** Returns what times a script, in nanoseconds, in a new frame of the page at `url` each time. */
  const prepareInstall = (url, script) => async () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    await new Promise((resolve) => Object.assign(frame, { onload: resolve, src: url }));
    // A page runs the script once, cold. A new text keeps the engine from reusing compiled code.
    const text = `/* ${installs++} */${script}`;
    const start = performance.now();
    frame.contentWindow.eval(text);
    const took = (performance.now() - start) * 1e6;
    frame.remove();
    return took;
  };

  return { ratios, growth, prepare, preparePage, prepareInstall, compare, exercise };
})();
