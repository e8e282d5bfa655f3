import { existsSync } from 'node:fs';
import { RefusedInput, type Bytes } from '../engine/core.ts';
import { runExperiment } from '../engine/experiment.ts';
import type { Pool } from '../engine/pool.ts';
import { search, type SearchPlan } from '../engine/search.ts';
import type { Arguments } from './arguments.ts';
import { listBytes, readInput } from './input.ts';
import type { CommandName } from './usage.ts';

/** Returns the exit code. */
type Command = (pool: Pool, args: Arguments) => Promise<number>;

const defaultSeconds = 5;

async function readList(pool: Pool, args: Arguments): Promise<Bytes> {
  const reading = await pool.call('readList', await listBytes(await readInput(args.operand('FILE'))), args.list);
  for (const note of await pool.call('listNotes', reading)) console.error(`note: ${note}`);
  return reading;
}

async function readDocument(pool: Pool, args: Arguments): Promise<Bytes> {
  args.need('width');
  return pool.call('makeDocument', await readList(pool, args), args.list);
}

async function printLayout(pool: Pool, document: Bytes, format: string): Promise<number> {
  process.stdout.write(await pool.call('render', document, format));
  const { unplaced } = await pool.call('describe', document);
  for (const line of unplaced) console.error(`unplaced: ${line}`);
  return unplaced.length > 0 ? 3 : 0;
}

async function pack(pool: Pool, args: Arguments): Promise<number> {
  args.allowOneOf('seconds', 'steps');
  const seconds = args.number('seconds');
  const steps = args.number('steps');
  const document = await readDocument(pool, args);
  const genetic = (args.get('method') ?? 'best') !== 'best';

  let limit: SearchPlan['limit'] = { seconds: seconds ?? defaultSeconds };
  if (steps !== undefined) limit = { steps };
  else if (genetic && seconds === undefined) limit = { steps: (await pool.call('describe', document)).generations };
  // A count of steps promises the same bytes on every machine, so it cannot depend on this one's cores.
  const workers = args.number('workers') ?? (steps === undefined ? pool.cores : 1);

  const interrupt = new AbortController();
  process.once('SIGINT', () => interrupt.abort());
  const result = await search(pool, document, { genetic, workers, limit, signal: interrupt.signal });
  if (!result.layout) throw new RefusedInput('the search was stopped before its first layout');
  const packed = await pool.call('addLayout', document, result.layout, genetic ? result.steps : null);
  return printLayout(pool, packed, args.get('format') ?? 'text');
}

async function parts(pool: Pool, args: Arguments): Promise<number> {
  process.stdout.write(await pool.call('listJson', await readList(pool, args)));
  return 0;
}

async function place(pool: Pool, args: Arguments): Promise<number> {
  args.need('order');
  const document = await pool.call('place', await readDocument(pool, args), args.get('order') ?? '');
  return printLayout(pool, document, args.get('format') ?? 'json');
}

async function open(pool: Pool, args: Arguments): Promise<number> {
  const link = args.operand('LINK');
  const isFile = link === '-' || existsSync(link) || !/#|^v\d+\./.test(link);
  const document = await pool.call('openDocument', isFile ? await readInput(link) : new TextEncoder().encode(link));
  return printLayout(pool, document, args.get('format') ?? 'text');
}

async function experiment(pool: Pool, args: Arguments): Promise<number> {
  args.allowOneOf('placings', 'seconds');
  args.allowOneOf('table', 'width');
  const document = args.get('table') === undefined ? await readDocument(pool, args) : null;
  const plan = await pool.call('makeExperiment', document, args.list);
  const onTrial = (_: Bytes, done: number, total: number): void => {
    if (process.stderr.isTTY) process.stderr.write(done < total ? `\rrun ${done} of ${total}` : '\r\x1b[K');
  };
  const trials = await runExperiment(pool, plan, { workers: args.number('workers') ?? pool.cores, onTrial });
  process.stdout.write(await pool.call('renderResults', plan, trials, args.get('format') ?? 'text'));
  return 0;
}

export const handlers: Record<CommandName, Command> = { pack, parts, place, open, experiment };
