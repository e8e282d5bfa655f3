import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lowline } from '../support/cli.mjs';

const list = 'Length (mm),Width (mm),Qty\n720,560,2\n600,400,3\n';
const notesOf = (words) =>
  lowline(['pack', '-', '--steps', '1', ...words.split(' ')], list).stderr.match(/^note: .*/gm) ?? [];

test('an option that does nothing for the job is noted', () => {
  assert.deepEqual(notesOf('--width 1220 --population 10 --prefer offcut --min-offcut 50 --band 2'), [
    'note: --population does nothing without a genetic method, such as --method paper',
    'note: --prefer does nothing without --guillotine',
    'note: --min-offcut does nothing on a strip',
    'note: --band does nothing here: the list has no banded edge',
  ]);
  assert.deepEqual(notesOf('--width 1220 --population 10 --method paper --kerf 1/8in'), []);
  assert.deepEqual(notesOf('--sheet 2440x1220x3 --guillotine --prefer offcut --min-offcut 50'), []);
});

test('a count like a thickness, and a fraction of a millimetre, are noted', () => {
  assert.match(notesOf('--sheet 2440x1220x18 --kerf 1/8').join(), /18 sheets of 2440 × 1220.*1\/8 is taken in mm/);
});

test('an experiment tells of parts that do not fit, and of a job that --table does not use', () => {
  const brief = ['--runs', '1', '--generations', '1'];
  assert.match(
    lowline(['experiment', '-', '--width', '450', ...brief], list).stderr,
    /unplaced: row 1, 2 pieces: too wide/,
  );
  assert.match(
    lowline(['experiment', 'own.csv', '--table', '3', '--kerf', '5', ...brief]).stderr,
    /own.csv does nothing with --table.*\n.*--kerf does nothing/,
  );
});

test('a comma that may mean two things gets a note in a length, and is refused in an amount', () => {
  const packing = (...words) => lowline(['pack', '-', '--width', '9000', '--steps', '1', ...words], '60x40');
  assert.match(packing('--kerf', '3,175').stderr, /in --kerf 3,175 the comma is taken to group thousands/);
  assert.doesNotMatch(packing('--kerf', '3,2', '--trim', '3.175').stderr, /comma/);
  assert.match(packing('--quote-line', 'Screws=1,000@0.05').stderr, /"1,000" may mean thousands or decimals/);
  assert.equal(packing('--quote-line', 'Hours=1,5@40', '--format', 'json').json().quote.total, 60);
});

test('a price for a metre in a job without a unit gets a note', () => {
  const packing = (...words) =>
    lowline(['pack', '-', '--roll', 'felt=900@5', '--steps', '1', ...words], 'width,height,material\n60,40,felt')
      .stderr;
  assert.match(packing(), /priced for a length of 1/);
  assert.doesNotMatch(packing('--unit', 'mm'), /priced for/);
});

test('a zip says that it has no file for the bars', () => {
  const words = ['pack', '-', '--sheet', '1220x2440', '--bar', '2400', '--steps', '1', '--format', 'svg-zip'];
  assert.match(lowline(words, 'length,width,kind\n600,400,panel\n900,,bar\n').stderr, /none for the bars/);
});
