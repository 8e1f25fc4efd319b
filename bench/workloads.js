// The workloads, and how they are timed. A classic script, for pages and for Node.
this.Bench = (function () {
  function nest(win, parent, depth, shadows) {
    const hosts = [];
    let node = parent.appendChild(win.document.createElement('div'));
    for (let level = 0; level < depth; level++) {
      hosts.push(node);
      node = (shadows ? node.attachShadow({ mode: 'open' }) : node).appendChild(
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
    const { inner, hosts } = nest(win, win.document.body, depth, true);
    const relatedTarget = nest(win, win.document.body, depth, true).inner;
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

  function addRemove(win, type) {
    const { inner } = nest(win, win.document.body, 0);
    return () => {
      const listener = () => sink;
      inner.addEventListener(type, listener);
      inner.removeEventListener(type, listener);
    };
  }

  const list = (length) => (win, type) => {
    const { inner } = nest(win, win.document.body, 4, true);
    const targets = Array(length).fill(nest(win, win.document.body, 4, true).inner);
    inner.addEventListener(type, (event) => (sink = event.relatedTargets));
    return () =>
      inner.dispatchEvent(
        win.ShadowRetarget.setRelatedTargets(new win.Event(type, { composed: true }), targets),
      );
  };

  const many = (count) => Array.from({ length: count }, () => () => sink);

  const listeners = (count) => (win, type) => {
    const { inner } = nest(win, win.document.body, 1, true);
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

  const ratios = {
    light: light(12),
    shadow4: shadow(4),
    shadow40: shadow(40),
    'add/remove': addRemove,
  };
  const growth = {
    depth: [light(50), light(500)],
    'shadow depth': [shadow(10), shadow(100)],
    list: [list(100), list(1000)],
    listeners: [listeners(100), listeners(1000)],
    'adding and removing': [addRemoveMany(100), addRemoveMany(1000)],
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

  const median = (values) => values.slice().sort((a, b) => a - b)[values.length >> 1];
  const pause = () => new Promise((resolve) => setTimeout(resolve));

  /** Times two workloads in turn, about 20 ms each, and gives the median of the second over the first. */
  async function compare(timers, rounds) {
    const counts = timers.map((time) => {
      let count = 1;
      while (time(count) * count < 2e7) count *= 2;
      return Math.ceil(2e7 / time(count));
    });
    const samples = [];
    for (let round = 0; round < rounds; round++) {
      const sample = [];
      for (const index of round % 2 ? [0, 1] : [1, 0]) {
        await pause();
        sample[index] = timers[index](counts[index]);
      }
      samples.push(sample);
    }
    return {
      ratio: median(samples.map(([base, ours]) => ours / base)),
      base: median(samples.map(([base]) => base)),
    };
  }

  return { ratios, growth, prepare, compare };
})();
