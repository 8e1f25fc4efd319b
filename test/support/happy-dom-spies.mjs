// Spies on every public method and accessor of a happy-dom window, as a test's mocks could.
import path from 'node:path';

const OURS = path.resolve('dist');
const TESTS = path.resolve('test');

function prototypesOf(window) {
  const prototypes = new Set();
  for (const name of Object.getOwnPropertyNames(window)) {
    const { value } = Object.getOwnPropertyDescriptor(window, name);
    const isOfDom = /Element$|Event$|^(Attr|Comment|Text|NamedNodeMap|ShadowRoot|AbortSignal)$/;
    if (
      !isOfDom.test(name) &&
      !/^(HTMLDocument|DocumentFragment|Range|CustomElementRegistry)$/.test(name)
    )
      continue;
    for (
      let each = value?.prototype;
      each && Object.getPrototypeOf(each);
      each = Object.getPrototypeOf(each)
    )
      prototypes.add(each);
  }
  return prototypes;
}

/** Whose code has called a function: that of the `test`, of the `polyfill` or of the `dom`. */
function callerOf(spy) {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder = {};
  // A second frame, in case the first is a built-in such as `Reflect.set`.
  Object.assign(Error, { prepareStackTrace: (_, frames) => frames, stackTraceLimit: 2 });
  Error.captureStackTrace(holder, spy);
  const file = holder.stack.map((frame) => frame.getFileName()).find(Boolean) ?? '';
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return file.includes(OURS) ? 'polyfill' : file.includes(TESTS) ? 'test' : 'dom';
}

/** Runs an action, and returns how often each member was called, by whose code. */
export async function countCalls(window, action) {
  const counts = { test: {}, polyfill: {}, dom: {} };
  const undos = [];
  const spyOn = (name, original) =>
    function spy(...args) {
      const byName = counts[callerOf(spy)];
      byName[name] = (byName[name] ?? 0) + 1;
      return original.apply(this, args);
    };
  for (const prototype of prototypesOf(window)) {
    for (const name of Object.getOwnPropertyNames(prototype)) {
      const member = Object.getOwnPropertyDescriptor(prototype, name);
      if (name === 'constructor' || !member.configurable) continue;
      const spied = { ...member };
      for (const part of ['value', 'get', 'set']) {
        const label = part === 'value' ? `${name}()` : `${part} ${name}`;
        if (typeof member[part] === 'function') spied[part] = spyOn(label, member[part]);
      }
      Object.defineProperty(prototype, name, spied);
      undos.push(() => Object.defineProperty(prototype, name, member));
    }
  }
  try {
    return { result: await action(), ...counts };
  } finally {
    undos.forEach((undo) => undo());
  }
}
