import assert from 'node:assert/strict';
import { test } from 'node:test';
import { kitchen } from '../support/kitchen.mjs';
import { browser, phone, visit } from '../support/page.mjs';
import { printedPages } from '../support/printing.mjs';

async function packKitchen(user) {
  await user.paste(kitchen);
  await user.press('2440 × 1220 mm');
  await user.status(/^58 pieces · 6 sheets/);
  await user.idle();
}

async function printed(user, name) {
  await user.page.evaluate(() => document.getElementById('printing')?.remove());
  await user.press('Export');
  await user.press(name);
  return printedPages(browser, await user.page.locator('#printing').getAttribute('srcdoc'), 'A4');
}

test('from a pasted kitchen to its report, and on to a job that uses its offcuts', async (t) => {
  const user = await visit(t);
  await packKitchen(user);
  await user.goTo('Parts');

  await user.press('Edges of row 1');
  await user.press('Top edge');
  await user.type('Take off for this band', '1');
  await user.sees('Finished size: 720 × 560 mm');
  await user.sees('Cut size: 719 × 559 mm');
  await user.press('Close');
  await user.goTo('Materials');
  assert.equal(await user.value('Length of stock 1 for Oak veneer 19'), '2440');
  await user.type('Left trim', '15');
  await user.find('combobox', 'First cut').selectOption('across the width');
  await user.status(/quick first layout/);
  await user.press('Pack');
  await user.idle();
  assert.doesNotMatch(await user.status(), /quick/);
  const layout = await user.layout();
  assert.ok(layout.sheets.every(({ parts }) => Math.min(...parts.map(({ x }) => x)) === 15));
  assert.ok(layout.sheets.every(({ cuts }) => cuts.every((cut) => cut.stage !== 1 || cut.direction === 'across')));

  const [first, ...sheets] = await printed(user, 'Print');
  assert.equal(sheets.length, new Set(layout.sheets.map((sheet) => JSON.stringify(sheet))).size);
  for (const expected of [
    /Oak veneer 19 +2440 × 1220 +2/,
    /Oak 2 mm +– +30\.00 m/,
    /Base side +8 +719 × 559 +720 × 560/,
  ])
    assert.match(first, expected);
  assert.ok(sheets.every((page) => /trim 15/.test(page)));
  const labels = await printed(user, 'Part labels');
  assert.equal(labels.length, Math.ceil(58 / 21));
  assert.equal(labels.join('').match(/Cut 719 × 559 mm/g).length, 8);

  await user.goTo('Output');
  await user.press('Mark as cut');
  await user.status(/^58 pieces.*all cut$/);
  await user.press('Undo');
  await user.status(/^58 pieces(?!.*cut$)/);
  await user.press('Redo');
  await user.page.reload();
  await user.status(/^58 pieces.*all cut$/);
  await user.paste('Name,Length,Width,Qty,Material,Grain\nTray,400,200,2,Oak veneer 19,yes\n');
  await user.status(/^2 pieces · 1 sheet/);
  await user.goTo('Output');
  await user.sees('Offcuts used');
  assert.equal(await user.page.getByText('Sheets to buy').count(), 0);
});

test('a job is typed without the mouse, as in a spreadsheet', async (t) => {
  const user = await visit(t);
  const { keyboard } = user.page;
  const focus = () => user.page.evaluate(() => document.activeElement.ariaLabel);
  const value = (name) => user.find('textbox', name).inputValue();
  await user.press('Your rectangles');
  await user.press('Clear');
  for (let row = 1; row <= 25; row++) {
    assert.equal(await focus(), `Width of row ${row}`);
    for (const [text, key] of [
      [`${60 - row}`, 'Tab'],
      ['30', 'Tab'],
      ['2', 'Enter'],
    ]) {
      await keyboard.type(text);
      await keyboard.press(key);
    }
  }
  await user.status(/ 50 pieces/);

  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowRight']) await keyboard.press(key);
  assert.equal(await focus(), 'Height of row 24');
  await keyboard.type('4O');
  await keyboard.press('Enter');
  await user.alert(/row 24, height/);
  assert.equal(await focus(), 'Height of row 24');
  await user.paste('41\t3\n42\t4\n');
  await user.status(/ 53 pieces/);
  assert.deepEqual([await value('Height of row 24'), await value('Quantity of row 25')], ['41', '4']);

  await user.press('Sort by width');
  await user.find('group', 'Rows').evaluate((rows) => rows.scrollTo(0, 0));
  await user.find('textbox', 'Width of row 25').click();
  await keyboard.press('ArrowDown');
  assert.equal(await focus(), 'Width of row 24');
});

test('a stage fewer is offered with its cost, and one press takes it', async (t) => {
  const user = await visit(t);
  await user.paste('width (mm),height (mm),qty,rotate\n2440,400,1,no\n1400,817,1,no\n1037,400,1,no\n1037,414,1,no\n');
  await user.press('2440 × 1220 mm');
  await user.idle();
  await user.goTo('Result');
  await user.sees(/^3 stages: 1 sheet, 3 cuts/);
  await user.page.getByRole('button', { name: /^2 stages: 2 sheets/ }).click();
  await user.status(/^4 pieces · 2 sheets/);
});

test('a phone at the saw shows one cut at a time, to the last of the last sheet', async (t) => {
  const user = await visit(t, phone);
  await user.paste('Name,Length (mm),Width (mm),Material\nDoor,700,400,Oak\nBack,900,500,MDF\n');
  await user.press('2440 × 1220 mm');
  await user.idle();
  await user.press('At the saw');
  await user.status(/^Cut 1 of 2\. Cut the \d+ × \d+ board at (400|700)$/);
  await user.press('Next cut');
  await user.status(/^Cut 2 of 2\..*#1 Door$/);
  await user.press('Next cut');
  await user.page.reload();
  await user.sees('Sheet 2 of 2 · MDF');
  await user.press('Leave the saw');
  await user.page.reload();
  await user.press('At the saw');
  await user.sees('Sheet 2 of 2 · MDF');
  await user.press('Next cut');
  await user.press('Next cut');
  await user.status(/All parts are cut/);
  await user.press('Previous cut');
  await user.status(/#2 Back$/);
  await user.press('Leave the saw');
  assert.match(String(await user.download('Export', 'Print')), /Sheets to buy/);
});

test('where spreadsheets expect semicolons, the CSV has them', async (t) => {
  const user = await visit(t, { locale: 'de-DE' });
  await user.paste('label,width,height\nv1.5,60.5,40\n');
  await user.status(/ 1 piece/);
  assert.match(String(await user.download('Export', 'Part list')), /^width;height;.*\r\n60,5;40;1;v1\.5;/);
});
