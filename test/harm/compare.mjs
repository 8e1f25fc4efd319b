import { assert } from 'chai';

/** Compares two results of `record.mjs`. `diagnosis` is that of the window with the polyfill. */
export function assertUnharmed({ repair }, bare, aided, diagnosis) {
  assert(!bare.failure, `without the polyfill, ${bare.failure}`);
  assert(bare.lines.length, 'without the polyfill, it logged nothing');
  assert(!aided.failure, `with the polyfill, ${aided.failure}`);

  const text = (lines) => lines.join('\n  ');
  const isExcused =
    repair &&
    text(aided.lines) === text(repair.gives) &&
    diagnosis.some(({ name, status }) => status === 'repaired' && repair.of.indexOf(name) >= 0);
  assert(
    isExcused || text(aided.lines) === text(bare.lines),
    `without the polyfill:\n  ${text(bare.lines)}\nwith it:\n  ${text(aided.lines)}`,
  );
}
