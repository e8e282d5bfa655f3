import type { Request } from '../engine/core.ts';
import { serveCore } from '../engine/serve_core.ts';

const serve = serveCore((outcome) => postMessage(outcome));
addEventListener('message', (event: MessageEvent<Request>) => serve(event.data));

// Browsers tell no one when they kill a worker, but they do release its locks.
const lock = `lowline worker ${Math.random()}`;
const holdForever = (): Promise<never> => new Promise(() => postMessage({ lock }));
if ('locks' in navigator) navigator.locks.request(lock, holdForever).catch(() => undefined);
