// What it costs to build and remove a tree of custom elements with slots, in happy-dom.
import { pathToFileURL } from 'node:url';
import { happyDomStage } from './stages.mjs';

const SIZE = 1000;
const LIMIT = 1.3;
/** Ten times the elements may cost this much more than it does unaided, for the sake of noise. */
const GROWTH_MARGIN = 1.15;

/** Gives `count` elements each the parent whose index `parentOf` returns. */
function link(document, name, count, parentOf, first = document.createElement(name)) {
  const elements = [first];
  for (let index = 1; index < count; index++) {
    const element = document.createElement(name);
    if (index % 3 === 0) element.slot = 'title';
    elements.push(elements[parentOf(index)].appendChild(element));
  }
  return first;
}

const bushy = (index) => Math.floor((index - 1) / 4);

function markupOf(index, count) {
  if (index >= count) return '';
  const children = [1, 2, 3, 4].map((nth) => markupOf(index * 4 + nth, count)).join('');
  return `<x-card${index % 3 ? '' : ' slot="title"'}>${children}</x-card>`;
}

/** Each fills the document's body with `count` elements. */
const WORKLOADS = {
  'built, then connected': (document, count) =>
    document.body.append(link(document, 'x-card', count, bushy)),
  'built in place': (document, count) =>
    link(
      document,
      'x-card',
      count,
      bushy,
      document.body.appendChild(document.createElement('x-card')),
    ),
  'in one host': (document, count) =>
    document.body.append(link(document, 'x-card', count, () => 0)),
  'in one chain': (document, count) =>
    document.body.append(link(document, 'x-card', count, (index) => index - 1)),
  'rendered when connected': (document, count) =>
    document.body.append(link(document, 'x-late', count, bushy)),
  parsed: (document, count) => (document.body.innerHTML = markupOf(0, count)),
};

/** Returns the count of the callbacks and events that have been heard. */
function defineElements({ customElements, HTMLElement }) {
  const heard = { callbacks: 0, slotchanges: 0 };
  class Base extends HTMLElement {
    render() {
      const root = this.attachShadow({ mode: 'open' });
      root.innerHTML = '<b><slot name="title"></slot></b><slot></slot>';
      root.addEventListener('slotchange', () => heard.slotchanges++);
    }
    connectedCallback() {
      if (!this.shadowRoot) this.render();
      heard.callbacks++;
    }
    disconnectedCallback() {
      heard.callbacks++;
    }
  }
  class Card extends Base {
    constructor() {
      super();
      this.render();
    }
  }
  customElements.define('x-card', Card);
  customElements.define('x-late', class extends Base {});
  return heard;
}

/** Returns what times one round, microtasks and all, in nanoseconds. */
function timerOf({ win, heard }, isAided, build, count) {
  return async () => {
    Object.assign(heard, { callbacks: 0, slotchanges: 0 });
    const start = performance.now();
    build(win.document, count);
    await null;
    win.document.body.replaceChildren();
    await null;
    const took = (performance.now() - start) * 1e6;
    if (heard.callbacks !== 2 * count || (isAided && !heard.slotchanges)) {
      throw new Error(`The workload did not do its work: ${JSON.stringify(heard)}`);
    }
    return took;
  };
}

/**
 * V8 is faster on code that has seen few classes, and the probes show it many. So do a suite's first
 * tests. This puts both sides in that state.
 */
function useManyClasses({ document }) {
  const markup = '<form><label><input></label><select><option>a</select><button>b</button></form>';
  for (let round = 0; round < 20; round++) {
    document.body.innerHTML = `${markup}<ul><li><a>c</a><img></ul><svg><g></g></svg><!--d-->`;
    document.body.replaceChildren();
  }
}

async function measure(sides, build) {
  for (const side of sides) {
    useManyClasses(side.win);
    side.heard = defineElements(side.win);
  }
  async function compare(count, rounds) {
    const timers = sides.map((side, index) => timerOf(side, index === 1, build, count));
    await sides[0].Bench.compare(timers, 3, [1, 1]);
    return sides[0].Bench.compare(timers, rounds, [1, 1]);
  }
  const large = await compare(SIZE, 15);
  return { large, small: await compare(SIZE / 10, 41) };
}

const mark = (ratio, limit, digits) => ratio.toFixed(digits) + (ratio > limit ? ' MISSES' : '');

export async function run() {
  const stage = await happyDomStage();
  console.log(
    `\n| ${SIZE} custom elements | With the polyfill, over | Cost of ten times as many |`,
  );
  console.log('| --- | --- | --- |');
  try {
    for (const [name, build] of Object.entries(WORKLOADS)) {
      await stage.reset();
      const { large, small } = await stage.run(measure, build);
      const [base, ours] = ['base', 'ours'].map((side) => large[side] / small[side]);
      const cost = `${mark(large.ratio, LIMIT, 2)} (of ${(large.base / 1e6).toFixed(0)} ms)`;
      console.log(
        `| ${name} | ${cost} | ${mark(ours, base * GROWTH_MARGIN, 1)} (${base.toFixed(1)}) |`,
      );
    }
  } finally {
    await stage.close();
  }
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) await run();
