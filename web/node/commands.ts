import { existsSync } from 'node:fs';
import { RefusedInput, type Bytes, type Core } from '../engine/core.ts';
import { runExperiment } from '../engine/experiment.ts';
import { packDocument, readList, readStock } from '../engine/packer.ts';
import type { Pool } from '../engine/pool.ts';
import { renderDocument } from '../engine/rendering.ts';
import { UsageError, type Arguments } from './arguments.ts';
import { readInput } from './input.ts';
import { signalOfCtrlC } from './interrupt.ts';
import { exitCodes, jobOptions, type CommandName } from './usage.ts';

type Description = ReturnType<Core['describe']>;

/** Returns the exit code. */
type Command = (pool: Pool, args: Arguments) => Promise<number>;

async function withFindings(pool: Pool, reading: Bytes, prefix: string = ''): Promise<Bytes> {
  const { understood, notes, doubtsText } = await pool.call('listFindings', reading);
  for (const note of notes) console.error(`note: ${prefix}${note}`);
  process.stderr.write(`${doubtsText}read: ${prefix}${understood}\n`);
  return reading;
}

async function readParts(pool: Pool, args: Arguments): Promise<Bytes> {
  return withFindings(pool, await readList(pool, await readInput(args.operand('FILE')), args.list));
}

async function readDocument(pool: Pool, args: Arguments): Promise<Bytes> {
  const stockFile = args.get('stock');
  if (stockFile === '-' && args.operand('FILE') === '-') throw new UsageError('only one file can be standard input');
  const parts = await readParts(pool, args);
  const stock =
    stockFile === undefined
      ? null
      : await withFindings(pool, await readStock(pool, await readInput(stockFile), args.list), 'the stock: ');
  return pool.call('makeDocument', parts, stock, args.list);
}

/** Returns whether there are any. */
function tellOfUnplaced({ unplaced }: Description): boolean {
  for (const line of unplaced) console.error(`unplaced: ${line}`);
  return unplaced.length > 0;
}

interface Output {
  format: string;
  onlySheet: number | undefined;
}

/** It is checked before the search, which would else be in vain. */
function outputOf(args: Arguments, usualFormat: string): Output {
  const output = { format: args.get('format') ?? usualFormat, onlySheet: args.number('only-sheet') };
  if (output.onlySheet !== undefined && !/^(svg|dxf|csv(-semicolon.*)?)$/.test(output.format))
    throw new UsageError('--only-sheet needs --format svg, dxf or csv');
  if (output.format.endsWith('-zip') && process.stdout.isTTY)
    throw new UsageError(`--format ${output.format} is no text: send it to a file, as with > sheets.zip`);
  return output;
}

async function printLayout(pool: Pool, document: Bytes, output: Output, known?: Description): Promise<number> {
  process.stdout.write(await renderDocument(pool, document, output.format, output.onlySheet));
  const description = known ?? (await pool.call('describe', document));
  if (description.hasBars && output.format.endsWith('-zip'))
    console.error('note: the zip has a file for each sheet, but none for the bars; the report has their cuts');
  return tellOfUnplaced(description) ? exitCodes.unplaced : exitCodes.done;
}

/** Some formats suit only some jobs. A first layout shows that, before a long search is made in vain. */
async function tryRendering(pool: Pool, document: Bytes, { format }: Output): Promise<void> {
  await renderDocument(pool, await packDocument(pool, document, { steps: 0 }), format);
}

async function pack(pool: Pool, args: Arguments): Promise<number> {
  args.allowOneOf('seconds', 'steps');
  args.need('width', 'sheet', 'stock', 'bar', 'roll');
  args.allowOneOf('width', 'roll');
  const output = outputOf(args, 'text');
  args.allowOneOf('width', 'sheet', 'stock');
  const plan = {
    method: args.get('method'),
    seconds: args.number('seconds'),
    steps: args.number('steps'),
    workers: args.number('workers'),
  };
  const document = await readDocument(pool, args);
  if (output.format === 'quote' || output.format.startsWith('stock')) await tryRendering(pool, document, output);
  const ctrlC = signalOfCtrlC();
  for (const note of await pool.call('optionNotes', document, args.list)) console.error(`note: ${note}`);
  // Ctrl+C waits for the first layout, so that there is always one to print.
  const stop = new AbortController();
  const onBetter = (): void => {
    if (ctrlC.aborted) stop.abort();
    ctrlC.onabort = (): void => stop.abort();
  };
  const packed = await packDocument(pool, document, { ...plan, signal: stop.signal, onBetter });
  if (ctrlC.aborted) console.error('note: the search was stopped early, so this is the best layout so far');
  return printLayout(pool, packed, output);
}

async function parts(pool: Pool, args: Arguments): Promise<number> {
  process.stdout.write(await pool.call('listJson', await readParts(pool, args)));
  return exitCodes.done;
}

async function place(pool: Pool, args: Arguments): Promise<number> {
  args.need('order');
  args.need('width');
  const document = await pool.call('place', await readDocument(pool, args), args.get('order') ?? '');
  return printLayout(pool, document, outputOf(args, 'json'));
}

async function open(pool: Pool, args: Arguments): Promise<number> {
  const link = args.operand('LINK');
  const isFile = link === '-' || existsSync(link) || !/#|^v\d+\./.test(link);
  const document = await pool.call('openDocument', isFile ? await readInput(link) : new TextEncoder().encode(link));
  const description = await pool.call('describe', document);
  for (const question of description.questions) console.error(`doubt: ${question}`);
  return printLayout(pool, document, outputOf(args, 'text'), description);
}

function tellOfIdleJob(args: Arguments): void {
  const options = args.list.filter(([name]) => Object.hasOwn(jobOptions, name)).map(([name]) => `--${name}`);
  for (const given of [...args.operands, ...options])
    console.error(`note: ${given} does nothing with --table, which has the paper's own jobs`);
}

async function experiment(pool: Pool, args: Arguments): Promise<number> {
  args.allowOneOf('placings', 'seconds');
  args.allowOneOf('table', 'width');
  args.need('width', 'table');
  const document = args.get('table') === undefined ? await readDocument(pool, args) : null;
  if (document) tellOfUnplaced(await pool.call('describe', document));
  else tellOfIdleJob(args);
  const plan = await pool.call('makeExperiment', document, args.list);
  const trials: Bytes[] = [];
  const onTrial = (trial: Bytes, done: number, total: number): void => {
    trials.push(trial);
    if (process.stderr.isTTY) process.stderr.write(done < total ? `\rrun ${done} of ${total}` : '\r\x1b[K');
  };
  const signal = signalOfCtrlC();
  const workers = args.number('workers') ?? pool.cores;
  await runExperiment(pool, plan, { workers, signal, onTrial }).catch((error: unknown) => {
    if (!signal.aborted) throw error;
    if (trials.length === 0) throw new RefusedInput('the experiment was stopped before its first run had ended');
    console.error(`\nnote: the experiment was stopped, so these are the results of ${trials.length} of its runs`);
  });
  process.stdout.write(await pool.call('renderResults', plan, trials, args.get('format') ?? 'text'));
  return exitCodes.done;
}

export const handlers: Record<CommandName, Command> = { pack, parts, place, open, experiment };
