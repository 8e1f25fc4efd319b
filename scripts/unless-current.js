const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

function hashOf(files, settings) {
  const hash = createHash('sha256').update(JSON.stringify(settings));
  function add(name) {
    hash.update(`\0${name}\0`);
    if (fs.statSync(name).isFile()) hash.update(fs.readFileSync(name));
    else for (const entry of fs.readdirSync(name).sort()) add(`${name}/${entry}`);
  }
  files.filter(fs.existsSync).forEach(add);
  return hash.digest('hex');
}

/**
 * Runs `make`, unless the `files` and `settings` are as it last left them. Name what it writes as
 * well as what it reads. A folder stands for all that is in it.
 */
function unlessCurrent({ stamp, files, settings = {} }, make) {
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === hashOf(files, settings)) return;
  make();
  fs.mkdirSync(path.dirname(stamp), { recursive: true });
  fs.writeFileSync(stamp, hashOf(files, settings));
}

module.exports = { unlessCurrent };
