// Records the members of a window, of its interfaces and of its document, to see what changes.

function holdersOf(win) {
  const holders = { window: win, document: win.document };
  Object.getOwnPropertyNames(win).forEach((name) => {
    // Old Firefox adds globals when `InstallTrigger` is first read.
    const value = /^(?!InstallTrigger)[A-Z]/.test(name) && win[name];
    if (value && value.prototype) holders[name] = value.prototype;
  });
  return holders;
}

export function recordDescriptors(win) {
  const record = {};
  const holders = holdersOf(win);
  Object.keys(holders).forEach((owner) => {
    const holder = holders[owner];
    const symbols = Object.getOwnPropertySymbols ? Object.getOwnPropertySymbols(holder) : [];
    Object.getOwnPropertyNames(holder)
      .concat(symbols)
      .forEach((key) => {
        record[`${owner}.${key.toString()}`] = Object.getOwnPropertyDescriptor(holder, key) || {};
      });
  });
  return record;
}

/** Of values only functions count. Old WebKit describes a fixed member differently over time. */
const essence = ({ value, get, set, writable, enumerable, configurable }) => [
  typeof value === 'function' && value,
  configurable,
  ...(configurable ? [get, set, writable, enumerable] : []),
];

/** The names of the members that were added, removed or changed. */
export function changedSince(win, before) {
  const now = recordDescriptors(win);
  const differs = (name) =>
    !before[name] ||
    !now[name] ||
    essence(before[name]).some((part, index) => part !== essence(now[name])[index]);
  return (
    Object.keys({ ...before, ...now })
      // Old Firefox defines it when it first needs it.
      .filter((name) => differs(name) && !/XULElement/.test(name))
      .sort()
  );
}
