// Puts the playground together as a folder of static files, and serves it on loopback.
const fs = require('node:fs');
const { serve } = require('./server');

const FOLDER = '.cache/playground';
const BUNDLES = 'node_modules/@webcomponents/webcomponentsjs/bundles';

async function main() {
  fs.cpSync('playground', FOLDER, { recursive: true });
  fs.cpSync('dist/shadow-retarget.min.js', `${FOLDER}/vendor/shadow-retarget.min.js`);
  for (const part of ['pf_js', 'pf_dom', 'sd']) {
    fs.cpSync(`${BUNDLES}/webcomponents-${part}.js`, `${FOLDER}/vendor/webcomponents-${part}.js`);
  }
  const folders = { '/': FOLDER };
  const { origin } = await serve(folders, { port: Number(process.env.PORT ?? 8584) }).catch(
    (error) => {
      if (error.code !== 'EADDRINUSE') throw error;
      return serve(folders);
    },
  );
  console.log(`The playground is at ${origin}/`);
  console.log(`To open it on another device, put ${FOLDER} on any static host.`);
}

main();
