// Writes the built script's hash into the tag that the docs show.
const fs = require('node:fs');

const PAGE = 'docs/interface.md';
const hash = fs.readFileSync('dist/shadow-retarget.min.js.integrity', 'utf8').trim();
fs.writeFileSync(PAGE, fs.readFileSync(PAGE, 'utf8').replace(/sha384-[^"]*/, hash));
