import { RefusedInput, type Bytes, type OptionList } from './core.ts';
import { looksLikeWorkbook } from './files.ts';
import type { Pool } from './pool.ts';
import { search, type SearchPlan } from './search.ts';

/** From lists and options to a packed document: what the command line and the API have in common. */

export interface PackPlan {
  method?: string | undefined;
  seconds?: number | undefined;
  steps?: number | undefined;
  workers?: number | undefined;
  signal?: AbortSignal | undefined;
  onProgress?: SearchPlan['onProgress'];
  onBetter?: SearchPlan['onBetter'];
}

const defaultSeconds = 5;

/** A workbook becomes text first. Its reader loads only here. */
export async function readList(pool: Pool, file: Bytes, options: OptionList): Promise<Bytes> {
  const list = looksLikeWorkbook(file) ? (await import('./workbook.ts')).workbookText(file) : file;
  return pool.call('readList', list, options);
}

/** Of the options, only `strict` and `stock-answer` are about the stock list. */
export function readStock(pool: Pool, file: Bytes, options: OptionList): Promise<Bytes> {
  const own: OptionList = [['as-stock', '']];
  for (const [name, value] of options) {
    if (name === 'strict') own.push([name, value]);
    if (name === 'stock-answer') own.push(['answer', value]);
  }
  return readList(pool, file, own).catch((error: unknown) => {
    throw error instanceof RefusedInput ? new RefusedInput(`the stock: ${error.message}`) : error;
  });
}

export async function packDocument(pool: Pool, document: Bytes, plan: PackPlan): Promise<Bytes> {
  const { seconds, steps, signal, onProgress, onBetter } = plan;
  const genetic = (plan.method ?? 'best') !== 'best';
  let limit: SearchPlan['limit'] = { seconds: seconds ?? defaultSeconds };
  if (steps !== undefined) limit = { steps };
  else if (genetic && seconds === undefined) limit = { steps: (await pool.call('describe', document)).generations };
  // A count of steps promises the same bytes on every machine, so it cannot depend on this one's cores.
  const workers = plan.workers ?? (steps === undefined ? pool.cores : 1);
  const result = await search(pool, document, { genetic, workers, limit, signal, onProgress, onBetter });
  if (!result.layout) throw new RefusedInput('the search was stopped before its first layout');
  return pool.call('addLayout', document, result.layout, genetic ? result.steps : null);
}
