import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lowline } from '../support/cli.mjs';
import { browser } from '../support/page.mjs';
import { printedPages } from '../support/printing.mjs';

const render = (list, format, ...options) =>
  lowline(['pack', '-', '--steps', '5', '--format', format, ...options], list).stdout;

const fortyParts = (size) =>
  'label,width,height,quantity\n' +
  Array.from({ length: 40 }, (_, at) => `Part ${at},${size(130 + 4 * at)},${size(350 - 3 * at)},1\n`).join('');

for (const paper of ['A4', 'Letter']) {
  test(`a sheet of 40 different parts has one page of ${paper}, in millimetres and in fractions of an inch`, async () => {
    for (const [list, ...options] of [
      [fortyParts((mm) => mm), '--sheet', '1220x2440', '--kerf', '3', '--trim', '10', '--unit', 'mm'],
      [
        fortyParts((mm) => `${Math.floor(mm / 25.4)} ${1 + 2 * (mm % 8)}/16"`),
        '--sheet',
        '60x96',
        '--kerf',
        '0.125',
        '--trim',
        '0.25',
      ],
    ]) {
      const [sheet, ...others] = JSON.parse(render(list, 'json', '--guillotine', ...options)).sheets;
      assert.deepEqual(others, []);
      const pages = await printedPages(browser, render(list, 'html', '--guillotine', ...options), paper);
      const last = pages.at(-1);
      assert.match(last, /^\s*Sheet 1:/);
      assert.match(last, new RegExp(`\\b${sheet.trim_cuts.length + sheet.cuts.length} +(the rest|\\d)`));
    }
  });
}

test('a long strip fills its page in several lengths', async () => {
  const html = render('width,height,quantity\n45,70,300\n', 'html', '--width', '100');
  assert.match(html, /drawn in \d+ lengths/);
  const [width, height] = /<div class="under"><svg width="([\d.]+)mm" height="([\d.]+)mm"/
    .exec(html)
    .slice(1)
    .map(Number);
  assert.ok(width > 150 && height > 200, `${width} by ${height} mm`);
  assert.equal((await printedPages(browser, html, 'Letter')).length, 2);
});

for (const [format, width, height] of [
  ['labels-a4', 63.5, 38.1],
  ['labels-letter', 66.675, 25.4],
]) {
  test(`${format} are of their sheet's size, and a long name pushes nothing off them`, async () => {
    const list = `Name,Length,Width,Material,Grain,L1,W1\n${'very long '.repeat(30)},2400.5,1100.5,Oak,yes,ABS,ABS\n`;
    const page = await browser.newPage();
    await page.setContent(render(list, format, '--sheet', '1220x2440', '--unit', 'mm', '--band', '2'));
    const label = await page.locator('.label').boundingBox();
    assert.ok(Math.abs(label.width - (width * 96) / 25.4) < 1 && Math.abs(label.height - (height * 96) / 25.4) < 1);
    for (const text of [
      /^#1 very/,
      'Cut 2398.5 × 1098.5 mm',
      'Finished 2400.5 × 1100.5',
      'Oak',
      'Grain along',
      'Band left, bottom',
    ]) {
      const line = await page.getByText(text).boundingBox();
      assert.ok(line.y >= label.y && line.y + line.height <= label.y + label.height, String(text));
    }
    await page.close();
  });
}
