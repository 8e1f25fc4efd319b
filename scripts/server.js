// A static file server on loopback, for the playground, the tests and the benchmark.
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
};

function fileAt(folders, pathname) {
  const prefix = Object.keys(folders).find((candidate) => pathname.startsWith(candidate));
  if (!prefix) return undefined;
  const folder = path.resolve(folders[prefix]);
  const file = path.join(
    folder,
    pathname.slice(prefix.length),
    pathname.endsWith('/') ? 'index.html' : '',
  );
  return file.startsWith(folder + path.sep) &&
    fs.statSync(file, { throwIfNoEntry: false })?.isFile()
    ? file
    : undefined;
}

/**
 * Serves `folders`, which maps URL prefixes to folders, and the texts in the returned `pages`,
 * by path. `headers` go with every answer.
 */
async function serve(folders, { port = 0, headers = {} } = {}) {
  const pages = {};
  const server = http.createServer((request, response) => {
    const pathname = request.url.split('?')[0];
    const file = fileAt(folders, pathname);
    const body = file ? fs.readFileSync(file) : Object.hasOwn(pages, pathname) && pages[pathname];
    const type = TYPES[path.extname(file ?? pathname)] ?? 'text/plain';
    response.writeHead(body ? 200 : 404, {
      'content-type': `${type}; charset=utf-8`,
      'cache-control': 'no-store',
      ...headers,
    });
    response.end(body || 'Not found');
  });
  await new Promise((resolve, reject) =>
    server.once('error', reject).listen(port, '127.0.0.1', resolve),
  );
  const close = () => (server.close(), server.closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, pages, close };
}

module.exports = { serve };
