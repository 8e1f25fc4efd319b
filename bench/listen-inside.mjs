// How the cost of `listenInside` grows: with the page when it starts, and with a change afterwards.
import { locate } from '../test/engines/sources.js';
import { browserStage, happyDomStage } from './stages.mjs';

const ROWS = {
  'current Chromium': { engine: 'chromium' },
  'Chromium 64': { engine: 'chromium64' },
  ShadyDOM: { engine: 'chromium', shady: true },
  'happy-dom': {},
};

/** Runs on the stage. Returns the median times, in ms, on a page of so many elements. */
async function measure([, { win }], pageSize, changeSizes) {
  const { document, ShadowRetarget, ShadyDOM } = win;
  const add = (parent) => parent.appendChild(document.createElement('div'));
  /** Sections of a hundred elements. One in ten is a host, with the next nine in its root. */
  function build(size) {
    const top = document.createElement('div');
    let section;
    let root;
    for (let index = 0; index < size; index++) {
      if (index % 100 === 0) section = add(top);
      if (index % 10 === 0) root = add(section).attachShadow({ mode: 'open' });
      else add(root);
    }
    if (ShadyDOM) ShadyDOM.flush();
    return { top, lastRoot: root };
  }
  /** A browser's clock is coarse, so each sample is the mean of as many calls as take 10 ms. */
  async function median(time) {
    const samples = [];
    while (samples.length < 9) {
      let total = 0;
      let count = 0;
      for (; total < 10; count++) total += await time();
      samples.push(total / count);
    }
    return samples.sort((a, b) => a - b)[4];
  }
  async function observersTime() {
    const start = performance.now();
    for (let turn = 0; turn < 3; turn++) await null;
    return performance.now() - start;
  }

  const page = document.body.appendChild(build(pageSize).top);
  let heard = 0;
  const listen = () => ShadowRetarget.listenInside(page, 'ping', () => heard++);
  const start = await median(() => {
    const before = performance.now();
    const stop = listen();
    const time = performance.now() - before;
    stop();
    return time;
  });

  const stop = listen();
  const changes = [];
  for (const size of changeSizes) {
    const { top, lastRoot } = build(size);
    async function addAndRemove() {
      page.appendChild(top);
      const adding = await observersTime();
      heard = 0;
      lastRoot.firstChild.dispatchEvent(new win.Event('ping'));
      if (heard !== 1) throw Error('The new roots were not found in the time that was measured');
      page.removeChild(top);
      return adding + (await observersTime());
    }
    changes.push(await median(addAndRemove));
  }
  stop();
  page.remove();
  return { start, changes };
}

async function rowOf(setup) {
  const script = 'dist/shadow-retarget.min.js';
  const stage = await (setup.engine ? browserStage(setup, script) : happyDomStage());
  try {
    await stage.reset();
    const small = await stage.run(measure, 1000, [100]);
    const large = await stage.run(measure, 10000, [100, 1000]);
    return [[small.start, large.start], [small.changes[0], large.changes[0]], large.changes].map(
      ([from, to]) => `${(to / from).toFixed(1)} (${from.toFixed(2)} to ${to.toFixed(2)} ms)`,
    );
  } finally {
    await stage.close();
  }
}

export async function run() {
  const heads = [
    'listenInside, cost of ten times the',
    'page, to start (1,000 to 10,000)',
    'page, for a change of 100',
    'change (100 to 1,000)',
  ];
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  print(heads);
  print(heads.map(() => '---'));
  for (const [name, setup] of Object.entries(ROWS)) {
    if (!setup.engine || locate(setup.engine)) print([name, ...(await rowOf(setup))]);
  }
}
