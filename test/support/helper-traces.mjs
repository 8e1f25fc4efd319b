// Runs scenarios with nothing installed, and writes down what the helpers of one library say.
import { realDom } from '../model/real-dom.mjs';
import { runScenario } from '../model/scenario.mjs';

/** Whose methods add the listeners, and whose dispatch. */
export const MODES = ['page page', 'page ponyfill', 'ponyfill page', 'ponyfill ponyfill'];

/** To ask about every node would take most of the time. */
const someOf = (nodes) => [nodes[0], nodes[nodes.length >> 1]];

/**
 * `read` gives a snapshot, with the deep target and the nodes that the event happened inside. Those two
 * take the place of touches in the trace. With `readsOnce`, no one reads between two dispatches.
 */
export function traceWith(dom, read, scenario) {
  const nodes = [];
  const noting =
    (make) =>
    (...args) =>
      nodes[nodes.push(make(...args)) - 1];
  let dispatchesLeft = scenario.again ? 2 : 1;
  function readUnlessBetween(event) {
    if (scenario.readsOnce && isBetween) return { target: null, currentTarget: null, path: [] };
    const { deep, inside, ...seen } = read(event, someOf(nodes));
    return { ...seen, touches: [[deep], inside] };
  }
  let isBetween = false;
  function dispatch(target, event) {
    if (event.type === 'nested') return dom.dispatch(target, event);
    isBetween = false;
    // ShadyDOM's own dispatch returns nothing.
    dom.dispatch(target, event);
    isBetween = --dispatchesLeft > 0;
    return '';
  }
  const overrides = {
    create: noting(dom.create),
    attachShadow: noting(dom.attachShadow),
    dispatch,
  };
  return runScenario({ ...dom, ...overrides, read: readUnlessBetween }, scenario);
}

export function tracesOf(window, library, mode, scenarios) {
  const doms = {
    page: realDom(window, library),
    ponyfill: realDom(window, library, { ponyfill: true }),
  };
  const [listening, dispatching] = mode.split(' ').map((name) => doms[name]);
  const dom = {
    ...doms.ponyfill,
    listen: listening.listen,
    unlisten: listening.unlisten,
    dispatch: dispatching.dispatch,
  };
  const read = (event, nodes) => ({
    ...library.snapshot(event),
    deep: library.deepTarget(event),
    inside: nodes.filter((node) => library.happenedInside(event, node)),
  });
  return scenarios.map((scenario) => {
    try {
      return traceWith(dom, read, scenario) || [];
    } catch (error) {
      return [{ listener: String(error) }];
    }
  });
}
