/** Serves the page from a cache that holds one whole build, so that it works offline and never mixes two. */

interface Lifecycle extends Event {
  waitUntil(work: Promise<unknown>): void;
}
interface Fetching extends Lifecycle {
  request: Request;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
  registration: { scope: string };
};
/** `files` has each file's SHA-256, by its name. */
declare const LOWLINE_SITE: { build: string; script: string; files: Record<string, string> };

const { scope } = self.registration;
const prefix = `lowline ${scope} `;
const current = prefix + LOWLINE_SITE.build;

/** A host may add to the page, such as a script of its own. So it is known by the script that it names. */
async function fetchPage(): Promise<Response> {
  // Some hosts redirect index.html to the folder, and others serve no index for a folder.
  for (const address of [scope, 'index.html']) {
    const page = await fetch(address, { cache: 'no-cache' });
    const text = await page.clone().text();
    // A redirected answer cannot serve a navigation, but a copy of it can.
    if (page.ok && text.includes(LOWLINE_SITE.script)) return new Response(page.body, page);
  }
  throw new Error('the page is of another build');
}

/** All or nothing. A host in the middle of an upload fails the check, and is tried again on the next visit. */
async function fillCache(): Promise<void> {
  const fetchWhole = async ([name, integrity]: [string, string]): Promise<[string, Response]> => [
    name,
    await (name === 'index.html'
      ? fetchPage()
      : fetch(name, { integrity, cache: /-\w{10}\./.test(name) ? 'default' : 'no-cache' })),
  ];
  const responses = await Promise.all(Object.entries(LOWLINE_SITE.files).map(fetchWhole));
  const cache = await caches.open(current);
  await Promise.all(responses.map(([name, response]) => cache.put(name, response)));
}

async function install(): Promise<void> {
  await fillCache();
  await self.skipWaiting();
}

/** Browsers clear caches when they are short of room, and leave the worker in place. */
async function refillIfCleared(): Promise<void> {
  const kept = await (await caches.open(current)).keys();
  if (kept.length < Object.keys(LOWLINE_SITE.files).length) await fillCache();
}

async function activate(): Promise<void> {
  // The build before this one stays, for tabs that still run it.
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const name = request.url.slice(scope.length).replace(/[?#].*/, '') || 'index.html';
  return (await caches.match(name, { cacheName: current })) ?? (await caches.match(name)) ?? fetch(request);
}

addEventListener('install', (event) => (event as Lifecycle).waitUntil(install()));
addEventListener('activate', (event) => (event as Lifecycle).waitUntil(activate()));
addEventListener('fetch', (event) => {
  const { request } = event as Fetching;
  if (request.mode === 'navigate') (event as Fetching).waitUntil(refillIfCleared());
  if (request.method === 'GET' && request.url.startsWith(scope)) (event as Fetching).respondWith(answer(request));
});

export {};
