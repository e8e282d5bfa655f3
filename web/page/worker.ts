import type { Request } from '../engine/core.ts';
import { serveCore } from '../engine/serve_core.ts';

const serve = serveCore((outcome) => postMessage(outcome));
addEventListener('message', (event: MessageEvent<Request>) => serve(event.data));
