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

for (const [name, values] of [
  ['population', [10, 30]],
  ['placings', [300, 900]],
  ['placer', ['front-line', 'bottom-left']],
]) {
  test(`a sweep of ${name} gives for each value what that setting alone gives`, () => {
    const common = [...paper, '--method', 'paper', '--runs', '3', '--generations', '12', '--seed', '5'];
    const { sweep } = experiment(...common, '--sweep', `${name}=${values.join(',')}`);
    const figures = ({ mean, best, heights }) => ({ mean, best, heights });
    assert.deepEqual(
      sweep.map((entry) => [entry.value, figures(entry)]),
      values.map((value) => [value, figures(experiment(...common, `--${name}`, String(value)))]),
    );
    assert.notDeepEqual(sweep[0].heights, sweep[1].heights);
  });
}

test('a sweep that cannot be run, or would show nothing, is refused with the cause', () => {
  for (const [cause, ...words] of [
    [/is not NAME=A,B,C/, 'population'],
    [/"colour" is not population/, 'colour=1,2'],
    [/lacks a value/, 'population=10,,20'],
    [/--population: "1"/, 'population=1,2'],
    [/both given and swept/, 'population=10,20', '--population', '30'],
    [/ignore their generations/, 'generations=10,20', '--placings', '500'],
  ]) {
    const { status, stderr } = lowline(['experiment', ...paper, '--sweep', ...words]);
    assert.equal(status, 1);
    assert.match(stderr, cause);
  }
});

test("the paper's printed figures stand only beside runs with its settings", () => {
  const text = (...words) => lowline(['experiment', '--table', '3', '--runs', '1', ...words]).stdout;
  assert.match(text(), /printed in the paper/);
  assert.doesNotMatch(text('--population', '10'), /printed/);
  assert.doesNotMatch(text('--placings', '200'), /printed/);
  assert.match(
    text('--placer', 'bottom-left', '--generations', '2'),
    /^paper \+ bottom-left: mean [^(]*\nroulette \+ bottom-left/,
  );
});

test('the controls pack, and get the same placings as the paper in an experiment', () => {
  const job = ['assets/examples/paper.csv', '--width', '400', '--format', 'json'];
  const methods = ['random', 'hill', 'anneal'];
  for (const method of methods)
    assert.equal(lowline(['pack', ...job, '--method', method, '--generations', '3']).json().sheets[0].parts.length, 59);
  const chosen = ['paper', ...methods].flatMap((method) => ['--method', method]);
  const { stdout } = lowline(['experiment', ...job, ...chosen, '--placings', '777', '--runs', '2', '--format', 'csv']);
  const [headings, ...rows] = stdout
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  assert.deepEqual(
    rows.map((row) => row[headings.indexOf('placings')]),
    Array(8).fill('777'),
  );
});
