import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lowline, paper } from '../support/cli.mjs';

test('place lays out one order', () => {
  const { sheets } = lowline(['place', '-', '--width', '10', '--order=1,2,3,4'], '3,5,1\n3,2,1\n3,3,1\n2,2,1\n').json();
  assert.deepEqual(sheets[0].parts[3], { row: 4, label: '', x: 3, y: 2, width: 2, height: 2, rotated: false });
});

test('open gives back the layout of a link', () => {
  const pack = (format) => lowline(['pack', ...paper, '--method', 'paper', '--steps', '5', '--format', format]).stdout;
  assert.equal(lowline(['open', pack('link').trim(), '--format', 'json']).stdout, pack('json'));
});

test('a part that is too wide is unplaced with its reason, and the exit code is 3', () => {
  const run = lowline(['pack', '-', '--width', '10', '--steps', '1', '--format', 'json'], '20,30,2\n4,4,1\n');
  assert.equal(run.status, 3);
  assert.deepEqual(run.json().unplaced, [{ row: 1, quantity: 2, reason: 'too wide for the strip of 10' }]);
  assert.equal(run.json().sheets[0].parts.length, 1);
});

test('refused input exits with 1 and names the cause', () => {
  for (const [words, input, message] of [
    [['parts', '-'], 'width,height\n1,2\n-3,4\n', /line 3, width: "-3" is negative/],
    [['parts', '-'], 'width,height,quantity\n1,2,1.5\n', /line 2, quantity: "1.5" is not a whole number/],
    [['parts', '-'], '', /empty/],
    [['parts', 'missing.csv'], '', /no such file/],
    [['pack', ...paper, '--stage1', '0.5,0.1,0.1,0.1'], '', /must sum to 1/],
    [['open', '#v1.AAAAAAAAAAAA'], '', /damaged/],
  ]) {
    const run = lowline(words, input);
    assert.deepEqual([run.status, run.stdout], [1, '']);
    assert.match(run.stderr, message);
  }
});

test('wrong usage exits with 2, and --help with 0', () => {
  for (const words of [
    [],
    ['fold'],
    ['pack', paper[0]],
    ['pack', ...paper, '--speed'],
    ['pack', ...paper, '--format', 'xml'],
  ]) {
    assert.equal(lowline(words).status, 2, words.join(' '));
  }
  assert.match(lowline(['pack', '--help']).stdout, /--kerf/);
});
