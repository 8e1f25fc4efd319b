// Mocha's globals, on Vitest.
import * as vitest from 'vitest';

const untilDone = (body) =>
  new Promise((resolve, reject) => body((error) => (error ? reject(error) : resolve())));

/** Gives a test or hook its `done`, and drops what it returns, which Vitest would call. */
const adapt = (body) => async () => {
  try {
    await (body.length ? untilDone(body) : body());
  } catch (error) {
    // Vitest would print the nodes that a failure holds, which takes seconds for each.
    throw Object.assign(new Error(error?.message ?? error), { stack: error?.stack });
  }
};

const test = (define) => (title, body) => define(title, body && adapt(body));
// A hook may have a title before its function.
const hook =
  (define) =>
  (...parts) =>
    define(adapt(parts.at(-1)));

Object.assign(globalThis, {
  describe: vitest.describe,
  context: vitest.describe,
  it: Object.assign(test(vitest.it), { skip: test(vitest.it.skip), only: test(vitest.it.only) }),
  before: hook(vitest.beforeAll),
  after: hook(vitest.afterAll),
  beforeEach: hook(vitest.beforeEach),
  afterEach: hook(vitest.afterEach),
});
