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
