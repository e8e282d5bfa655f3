import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { crc32 } from 'node:zlib';
import { lowline, paper } from '../support/cli.mjs';

// tests/core/service/pinned_test.cpp holds the native build to the same file.
const pinned = readFileSync('tests/samples/pinned.txt', 'utf8');

test("a pinned run of the paper's method has the same hash as natively", () => {
  const { stdout } = lowline([
    'pack',
    ...paper,
    '--method',
    'paper',
    '--steps',
    '60',
    '--seed',
    '7',
    '--format',
    'json',
  ]);
  assert.match(pinned, new RegExp(`^paper ${crc32(stdout)}$`, 'm'));
});

test('a pinned run of the best search has the same hash as natively', () => {
  const { stdout } = lowline(['pack', ...paper, '--steps', '10', '--seed', '7', '--format', 'json']);
  assert.match(pinned, new RegExp(`^best ${crc32(stdout)}$`, 'm'));
});

test('with steps, several workers give the same bytes each time', () => {
  const run = () =>
    lowline([
      'pack',
      'assets/examples/kitchen.csv',
      '--sheet',
      '1220x2440',
      '--steps',
      '45',
      '--workers',
      '3',
      '--format',
      'json',
    ]);
  const first = run();
  assert.equal(first.status, 0);
  assert.equal(run().stdout, first.stdout);
});
