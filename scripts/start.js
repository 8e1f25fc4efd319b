// Builds the playground, and serves it on loopback.
const { buildPlayground } = require('./build-playground');
const { serve } = require('./server');

async function main() {
  const folder = await buildPlayground();
  const folders = { '/': folder };
  const { origin } = await serve(folders, { port: Number(process.env.PORT ?? 8584) }).catch(
    (error) => {
      if (error.code !== 'EADDRINUSE') throw error;
      return serve(folders);
    },
  );
  console.log(`The playground is at ${origin}/`);
  console.log(`To open it on another device, put ${folder} on any static host.`);
}

main();
