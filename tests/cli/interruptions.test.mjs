import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { lowline, paper } from '../support/cli.mjs';

const startPacking = (...words) => spawn(process.execPath, ['dist/cli.mjs', 'pack', ...paper, ...words]);

async function assertWholeLayout(child) {
  const [output, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  assert.equal(code, 0);
  assert.equal(JSON.parse(output).sheets[0].parts.length, 59);
}

test('a Ctrl+C that arrives twice, as under npx, still gives the best layout so far', async () => {
  // An option that does nothing gets a note, which is the last thing before the search.
  const child = startPacking('--seconds', '600', '--format', 'json', '--population', '50');
  for (let told = ''; !told.includes('note: ');) told += (await once(child.stderr, 'data'))[0];
  child.kill('SIGINT');
  await pause(20);
  child.kill('SIGINT');
  await assertWholeLayout(child);
});

test('a closed standard error costs no layout', async () => {
  const child = startPacking('--steps', '1', '--format', 'json');
  child.stderr.destroy();
  await assertWholeLayout(child);
});

test('Ctrl+C in an experiment gives the runs that have ended', async () => {
  // A terminal is told of each run that ends, which shows when there is one.
  const asTerminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
  const words = ['experiment', ...paper, '--runs', '10000', '--generations', '20', '--format', 'csv'];
  const child = spawn(process.execPath, [...asTerminal, 'dist/cli.mjs', ...words]);
  for (let told = ''; !told.includes('run 2 of');) told += (await once(child.stderr, 'data'))[0];
  child.kill('SIGINT');
  const rows = (await text(child.stdout)).trim().split('\n').length - 1;
  assert.ok(rows >= 2 && rows < 10000, `${rows} rows`);
});

test('a format that the job cannot have is refused before the search', () => {
  for (const format of ['quote', 'stock']) {
    const { status, stderr } = lowline(['pack', ...paper, '--seconds', '100000', '--format', format]);
    assert.equal(status, 1);
    assert.match(stderr, /nothing has a price|no stock of sheets/);
  }
});
