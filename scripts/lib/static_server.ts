import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const types: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webmanifest': 'application/manifest+json',
};

/** Serves a folder on 127.0.0.1 as a plain static host would: no special headers. Port 0 is any free one. */
export function serveFolder(
  folder: string,
  port: number = 0,
  prefix: string = '/',
): Promise<{ url: string; server: Server }> {
  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    // Parsing resolves every "..", so the path cannot leave the folder.
    const { pathname } = new URL(request.url ?? '/', 'http://127.0.0.1');
    if (!pathname.startsWith(prefix)) throw new Error('not found');
    const file = pathname.slice(prefix.length) || 'index.html';
    const content = await readFile(join(folder, file));
    response.writeHead(200, { 'content-type': types[extname(file)] ?? 'application/octet-stream' }).end(content);
  };
  const server = createServer((request, response) => {
    answer(request, response).catch(() => response.writeHead(404).end('Not found'));
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      resolve({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}`, server });
    });
  });
}
