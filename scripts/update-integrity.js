// Writes into each script tag of the docs that has a hash the hash of the built file that it names.
const fs = require('node:fs');

const pages = fs.readdirSync('docs').filter((name) => name.endsWith('.md'));

function renew(tag) {
  const file = /shadow-retarget[.\w]*\.min\.js/.exec(tag);
  if (!file) return tag;
  return tag.replace(/sha384-[^"]*/, fs.readFileSync(`dist/${file[0]}.integrity`, 'utf8').trim());
}

for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)])
  fs.writeFileSync(page, fs.readFileSync(page, 'utf8').replace(/<script[^>]*>/g, renew));
