import createCore from 'lowline:core';
import { messageOf, type Outcome, type Request } from './core.ts';

function decodeLegacy(bytes: Uint8Array, encoding: string): Uint8Array | null {
  try {
    // "gbk" is decoded as its superset in browsers, but not in Node.
    const decoder = new TextDecoder(encoding === 'gbk' ? 'gb18030' : encoding, { fatal: true });
    return new TextEncoder().encode(decoder.decode(bytes));
  } catch {
    return null;
  }
}

/** The inside of a worker, in browsers and in Node alike. Returns the handler for its messages. */
export function serveCore(reply: (outcome: Outcome) => void): (request: Request) => void {
  let core: Promise<Record<string, unknown>> = Promise.resolve({});
  return (request: Request): void => {
    if ('wasm' in request) {
      core = createCore({ wasmBinary: request.wasm, decodeLegacy });
      // A failure to start is reported with the first call.
      core.catch(() => undefined);
      return;
    }
    void core
      .then((functions) => (functions[request.name] as (args: unknown[]) => Outcome)(request.args))
      .catch((error: unknown): Outcome => ({ failed: messageOf(error) }))
      .then(reply);
  };
}
