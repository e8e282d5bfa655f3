import type { Bytes, Outcome, Request } from '../engine/core.ts';
import type { StartThread, Thread } from '../engine/core_worker.ts';
import { Pool } from '../engine/pool.ts';

/** Workers start from bytes already loaded, so they also start from disk, offline and after an update. */
export function browserPool(script: Bytes, wasm: Bytes): Pool {
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  const start: StartThread = (onOutcome, onDeath): Thread => {
    const worker = new Worker(url);
    worker.onmessage = (event: MessageEvent<Outcome>): void => onOutcome(event.data);
    worker.onerror = (event: ErrorEvent): void => {
      event.preventDefault();
      onDeath(event.message || 'it could not start');
    };
    worker.postMessage({ wasm });
    return { post: (request: Request) => worker.postMessage(request), terminate: () => worker.terminate() };
  };
  return new Pool(start, navigator.hardwareConcurrency || 2);
}
