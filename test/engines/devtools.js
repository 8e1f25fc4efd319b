// Drives a page of Chromium, old or new, by the plain DevTools protocol.
const net = require('node:net');
const WebSocket = require('ws');
const { launch } = require('./launch');

function debuggingPort(child) {
  return new Promise((resolve, reject) => {
    let printed = '';
    child.stderr.on('data', (data) => {
      const match = /listening on ws:\/\/127\.0\.0\.1:(\d+)/.exec((printed += data));
      if (match) resolve(match[1]);
    });
    child.once('exit', () => reject(new Error(`Chromium did not start:\n${printed}`)));
  });
}

function freePort() {
  return new Promise((resolve) => {
    const server = net.createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

async function pageSocket(port) {
  for (let tries = 0; tries < 600; tries++) {
    const targets = await fetch(`http://127.0.0.1:${port}/json/list`).then(
      (response) => response.json(),
      () => [],
    );
    const page = targets.find(({ type }) => type === 'page');
    if (page) return new WebSocket(page.webSocketDebuggerUrl, { perMessageDeflate: false });
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error('Chromium opened no page');
}

async function openBrowser(engine) {
  const givenPort = engine === 'chromium56' ? await freePort() : undefined;
  const { child, stop } = launch(engine, 'about:blank', givenPort);
  const socket = await pageSocket(givenPort ?? (await debuggingPort(child)));
  await new Promise((resolve) => socket.once('open', resolve));

  const replies = new Map();
  let lastId = 0;
  const errors = [];
  socket.on('message', (data) => {
    const { id, method, params, result, error } = JSON.parse(data);
    if (id) replies.get(id)({ result, error });
    else socket.emit(method, params);
  });
  socket.on('Runtime.exceptionThrown', ({ exceptionDetails: { exception, text } }) =>
    errors.push(exception?.description ?? text),
  );

  async function send(method, params = {}) {
    socket.send(JSON.stringify({ id: ++lastId, method, params }));
    const { result, error } = await new Promise((resolve) => replies.set(lastId, resolve));
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  async function call(action, args, options) {
    const expression = `Promise.resolve((${action})(...${JSON.stringify(args)}))`;
    const { result, exceptionDetails } = await send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
      ...options,
    });
    if (exceptionDetails)
      throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value;
  }

  /** Runs a function in the page, and returns its awaited result. Chromium 64 must parse it. */
  const evaluate = (action, ...args) => call(action, args);

  /** The same, with the console's own functions at hand, such as `getEventListeners`. */
  const evaluateInConsole = (action, ...args) =>
    call(action, args, { includeCommandLineAPI: true });

  async function visit(url) {
    errors.length = 0;
    const loaded = new Promise((resolve) => socket.once('Page.loadEventFired', resolve));
    await send('Page.navigate', { url });
    await loaded;
  }

  /** Waits until the page has handled the input that was sent. */
  const settle = () =>
    evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

  async function mouse(type, [x, y]) {
    const button = type === 'mouseMoved' ? {} : { button: 'left', clickCount: 1 };
    await send('Input.dispatchMouseEvent', { type, x, y, ...button });
    await settle();
  }

  async function click(point) {
    for (const type of ['mouseMoved', 'mousePressed', 'mouseReleased']) await mouse(type, point);
  }

  async function press(key, windowsVirtualKeyCode, text) {
    const params = { key, code: key, windowsVirtualKeyCode };
    await send('Input.dispatchKeyEvent', {
      ...params,
      text,
      type: text ? 'keyDown' : 'rawKeyDown',
    });
    await send('Input.dispatchKeyEvent', { ...params, type: 'keyUp' });
    await settle();
  }

  await send('Page.enable');
  await send('Runtime.enable');
  // Without this, today's headless page fires no focus events.
  if (engine === 'chromium') await send('Emulation.setFocusEmulationEnabled', { enabled: true });
  const close = () => (socket.terminate(), stop());
  return { send, evaluate, evaluateInConsole, visit, settle, mouse, click, press, errors, close };
}

module.exports = { openBrowser };
