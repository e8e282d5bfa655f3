import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { visit } from '../support/page.mjs';

const height = (status) => Number(/height (\d+)/.exec(status)[1]);

test('a layout improves live, Stop keeps the best, and Keep going starts from it', async (t) => {
  const user = await visit(t);
  await user.press('Settings');
  await user.type('Seconds', '3000');
  await user.find('status').evaluate((status) => {
    window.statuses = [];
    new MutationObserver(() => window.statuses.push(status.textContent)).observe(status, { childList: true });
  });
  await user.press('Pack');
  await user.status(/^59 pieces · height 32[0-4] /);
  await user.press('Stop');
  await user.idle();
  const seen = () => user.page.evaluate(() => window.statuses.splice(0));
  // The last status is written once more at the end, for screen readers.
  const heights = [...new Set(await seen())].map(height);
  assert.ok(heights.length > 1 && heights.every((value, at) => at === 0 || value < heights[at - 1]), String(heights));
  assert.equal((await user.layout()).sheets[0].height, heights.at(-1));
  assert.match(await user.status(), /at most \d\.\d % could still be saved|optimal/);
  await user.type('Seconds', '0.5');
  await user.press('Settings');
  await user.press('Keep going');
  await user.idle();
  assert.ok((await seen()).every((status) => height(status) <= heights.at(-1)));
});

test('a proof ends the search, and best can be compared at equal time', async (t) => {
  const user = await visit(t);
  await user.paste('w,h,qty\n150,100,3\n170,90,2\n');
  await user.status(/ 5 pieces/);
  await user.press('Settings');
  await user.type('Seconds', '3000');
  await user.press('Pack');
  await user.idle();
  await user.status(/optimal/);
  await user.press('Settings');
  await user.press('Compare', 'tab');
  await user.press('Best search', 'checkbox');
  await user.type('Runs', '1');
  await user.press('Run comparison');
  await user.sees(/^Best search: mean/);
});

test('from a pasted list with two materials to the printed report', async (t) => {
  const user = await visit(t);
  await user.paste(
    'Label\tLength (mm)\tWidth (mm)\tQty\tMaterial\n<b>side</b>\t1200\t600\t8\tOak\nback\t700\t500\t3\tMDF\n',
  );
  await user.status(/11 pieces/);
  await user.goTo('Materials');
  for (const material of ['Oak', 'MDF']) {
    await user.find('combobox', `Add a sheet for ${material}`).selectOption('2440 × 1220 mm, plywood');
    await user.type(`Price of stock 1 for ${material}`, '40');
  }
  await user.press('Pack');
  await user.idle();
  await user.status(/11 pieces · 3 sheets.*fewest/);
  await user.goTo('Result');
  await user.sees('Cost: 120.00');
  await user.find('combobox', 'Sheet shown').selectOption('Sheets 1–2: 2440 × 1220 mm, Oak');
  await user.press('Next cut');
  await user.sees(/^1\. Cut the (1220 × 2440|2440 × 1220) board at \d+/);

  await user.press('Export');
  await user.press('Print');
  const printed = await user.page.context().newPage();
  await printed.setContent(await user.page.locator('#printing').getAttribute('srcdoc'));
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input: await printed.pdf(), encoding: 'utf8' });
  for (const expected of [
    /Sheets to buy/,
    /Oak +2440 × 1220 +2 +80\.00/,
    /Cut +Board +Set +Gives/,
    /<b>side<\/b> +8 +1200 × 600/,
  ])
    assert.match(text, expected);

  await user.press('Export');
  await user.press('Part labels');
  await user.page.frameLocator('#printing').getByText('#2 back').nth(2).waitFor({ state: 'attached' });
  await user.page.reload();
  await user.status(/11 pieces · 3 sheets/);
  await user.goTo('Output');
  await user.press('Mark as cut');
  await user.status(/all cut/);
  await user.press('New job');
  await user.goTo('Materials');
  assert.equal(await user.find('checkbox', 'Stock 3 is an offcut').isChecked(), true);
});

test('stock is read from a file', async (t) => {
  const user = await visit(t);
  await user.takeExampleToCut();
  for (const tab of ['Materials', 'Sheets']) await user.goTo(tab);
  const [chooser] = await Promise.all([user.page.waitForEvent('filechooser'), user.press('Read a stock list')]);
  await chooser.setFiles({
    name: 'stock.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('Breite;Höhe;Anzahl\n200;200;2\n'),
  });
  await user.status(/2 sheets.*unplaced/);
  await user.goTo('Layout');
  await user.sees(/the stock is used up/);
});
