import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lowline } from '../support/cli.mjs';

// Every option that the release at 19dbae8 had, as a script of that time would give it. These lines never change.
const reading =
  '--unit mm --list-unit cm --columns width,height,quantity --decimal point --separator comma --encoding utf-8 --worksheet 1';
const job = `--kerf 2 --trim 5 --no-rotate ${reading}`;
const genetic =
  '--placer bottom-left --mutate rest --population 10 --generations 3 --patience 2 ' +
  '--stage1 0.7,0.1,0.1,0.1 --stage2 0.1,0.3,0.3,0.3 --seed 4 --workers 1';
const list = '30,20,2\n10,45,1\n';

function run(words, input = list) {
  const result = lowline(words.split(' '), input);
  assert.equal(result.status, 0, `${words}\n${result.stderr}`);
  return result;
}
const sizesOn = ({ sheets }) => sheets[0].parts.map(({ width, height }) => `${width}x${height}`).sort();
const sizes = ['100x450', '300x200', '300x200'];

test('released options of parts, pack and place', () => {
  assert.deepEqual(
    run(`parts - ${reading}`)
      .json()
      .parts.map((part) => [part.width, part.height, part.quantity]),
    [
      [300, 200, 2],
      [100, 450, 1],
    ],
  );
  for (const words of [
    `pack - --sheet 1000x800x2 --guillotine --stages 3 --min-offcut 50 --method best --steps 2 ${job}`,
    `pack - --width 700 --method paper ${genetic} ${job}`,
    `pack - --width 700 --seconds 0.05 ${job}`,
    `place - --width 700 --order=3,1,2 --placer improved-bottom-left ${job}`,
  ])
    assert.deepEqual(sizesOn(run(`${words} --format json`).json()), sizes);
});

test('released options of experiment', () => {
  const methods = ['paper', 'adaptive', 'roulette', 'stage1', 'stage2'].map((name) => `--method ${name}`).join(' ');
  const results = run(
    `experiment - --width 700 --runs 2 --placings 40 ${methods} ${genetic} ${job} --format json`,
  ).json();
  assert.equal(results.heights.length, 2);
  assert.ok(results.mean > 0 && results.best >= results.mean);
  assert.match(run('experiment --table 3 --runs 1 --generations 1 --format csv').stdout, /roulette/);
});

test('released formats', () => {
  const starts = {
    text: /\d+ pieces/,
    json: /^\{/,
    csv: /^\ufeff?sheet,/i,
    svg: /^<svg/,
    dxf: /^\s*0\s+SECTION/,
    html: /^<!doctype html/i,
    labels: /^<!doctype html/i,
    link: /^#?v\d\./,
    job: /v\d\./,
    list: /width/i,
  };
  for (const [format, start] of Object.entries(starts))
    assert.match(run(`open tests/samples/v1-genetic.lowline --format ${format}`).stdout, start);
});
