import { serveFolder } from './static_server.ts';

const chosen = process.env['PORT'];
const { url } = await (chosen
  ? serveFolder('dist/site', Number(chosen))
  : serveFolder('dist/site', 8080).catch(() => serveFolder('dist/site')));
console.log(`Lowline is at ${url}`);
