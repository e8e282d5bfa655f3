import type { Bytes, Outcome, Request } from '../engine/core.ts';
import type { StartThread, Thread } from '../engine/core_worker.ts';
import { loadFile } from '../engine/files.ts';
import { Pool } from '../engine/pool.ts';

/** More gain little, and each takes memory. */
const mostWorkers = 8;

/** Workers start from bytes already loaded, so they also start from disk, offline and after an update. */
export function browserPool(script: Bytes, wasm: Bytes): Pool {
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  const start: StartThread = (onOutcome, onDeath): Thread => {
    const worker = new Worker(url);
    worker.onmessage = ({ data }: MessageEvent<Outcome | { lock: string }>): void => {
      if ('lock' in data)
        navigator.locks.request(data.lock, () => onDeath('the browser ended its worker')).catch(() => undefined);
      else onOutcome(data);
    };
    worker.onerror = (event: ErrorEvent): void => {
      event.preventDefault();
      onDeath(event.message || 'it could not start');
    };
    worker.onmessageerror = (): void => onDeath('its answer could not be read');
    worker.postMessage({ wasm });
    return { post: (request: Request) => worker.postMessage(request), terminate: () => worker.terminate() };
  };
  return new Pool(start, Math.min(mostWorkers, navigator.hardwareConcurrency || 2));
}

/** As many as fit into a quarter of the device's memory. Only Chromium tells that, and the others are taken as small. */
export function workersFor(pieces: number, cores: number): number {
  const { deviceMemory: gigabytes = 4 } = navigator as { deviceMemory?: number };
  // These figures come from the peaks in docs/benchmarks.md.
  const megabytesEach = 100 + pieces / 500;
  return Math.max(1, Math.min(cores, Math.floor((gigabytes * 1024) / 4 / megabytesEach)));
}

/** The reader is loaded only now, and has a worker to itself, whose memory goes when it does. */
export async function readWorkbook(file: Bytes): Promise<Bytes> {
  const url = URL.createObjectURL(new Blob([await loadFile('workbook')], { type: 'text/javascript' }));
  const worker = new Worker(url);
  try {
    return await new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Bytes | string>): void =>
        typeof data === 'string' ? reject(new Error(data)) : resolve(data);
      worker.onerror = (): void => reject(new Error('the workbook could not be read'));
      worker.postMessage(file);
    });
  } finally {
    worker.terminate();
    URL.revokeObjectURL(url);
  }
}
