import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lowline, paper } from '../support/cli.mjs';

const experiment = (...words) => lowline(['experiment', '--format', 'json', ...words]).json();

test("the paper's method reaches the figures of an independent implementation, and no more", () => {
  const all = experiment(...paper, '--method', 'paper', '--runs', '50');
  assert.ok(Math.abs(all.mean - 0.8785) <= 0.005 && all.best >= 0.8775, `mean ${all.mean}, best ${all.best}`);
  const rest = experiment(...paper, '--method', 'paper', '--runs', '50', '--mutate', 'rest');
  assert.ok(Math.abs(rest.mean - 0.8431) <= 0.005, `mean ${rest.mean}`);
});

for (const table of ['3', '4']) {
  test(`adaptive gains half a point at 15,000 placings on the jobs of table ${table}`, () => {
    const mean = (method) => experiment('--table', table, '--method', method, '--placings', '15000').mean;
    assert.ok(mean('adaptive') - mean('paper') >= 0.005);
  });
}

test('results do not depend on the number of workers', () => {
  const run = (workers) =>
    experiment(...paper, '--method', 'roulette', '--runs', '7', '--placings', '950', '--workers', workers);
  assert.deepEqual(run('3'), run('1'));
  assert.equal(run('2').placings, 950);
});
