import createCore from 'lowline:core';
import createReader from 'lowline:reader';
import createSearcher from 'lowline:searcher';
import createWriter from 'lowline:writer';
import { messageOf, type Outcome, type Request } from './core.ts';
import { decodeLegacy } from './legacy_text.ts';

type Functions = Record<string, unknown>;

/** The inside of a worker, in browsers and in Node alike. Returns the handler for its messages. */
export function serveCore(reply: (outcome: Outcome) => void): (request: Request) => void {
  let functions: Promise<Functions> = Promise.resolve({});
  const add = (module: Promise<Functions>): void => {
    functions = Promise.all([functions, module]).then(([old, added]) => ({ ...old, ...added }));
    // A failure to start is reported with the next call.
    functions.catch(() => undefined);
  };
  return (request: Request): void => {
    if ('wasm' in request) {
      const create = { core: createCore, reader: createReader, searcher: createSearcher, writer: createWriter }[
        request.module ?? 'core'
      ];
      return add(create({ wasmBinary: request.wasm, decodeLegacy }));
    }
    void functions
      .then((all) => (all[request.name] as (args: unknown[]) => Outcome)(request.args))
      .catch((error: unknown): Outcome => ({ failed: messageOf(error) }))
      .then(reply);
  };
}
