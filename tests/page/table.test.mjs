import assert from 'node:assert/strict';
import { test } from 'node:test';
import { kitchen } from '../support/kitchen.mjs';
import { phone, pointIn, site, visit } from '../support/page.mjs';

async function withKitchen(t, options) {
  const user = await visit(t, options);
  await user.paste(kitchen);
  await user.status(/^58 pieces/);
  return user;
}

async function emptyJob(t) {
  const user = await visit(t, { address: `${site}#cut` });
  await user.press('New job');
  return user;
}

const column = (user, title, rows) => Promise.all(rows.map((row) => user.value(`${title} of row ${row}`)));
const cell = (user, name) => user.find('textbox', name);

test('twenty rows are in sight at 1440 × 900, while sheets are on offer', async (t) => {
  const user = await visit(t, { viewport: { width: 1440, height: 900 } });
  await user.paste(kitchen + kitchen.slice(kitchen.indexOf('\n') + 1).repeat(3));
  await user.find('button', '2440 × 1220 mm').waitFor();
  const [rows, twentieth] = [
    await user.find('group', 'Rows').boundingBox(),
    await cell(user, 'Name of row 20').boundingBox(),
  ];
  assert.ok(twentieth.y + twentieth.height <= rows.y + rows.height);
  assert.ok(await cell(user, 'Name of row 10').evaluate((name) => name.scrollWidth <= name.clientWidth));
});

test('Enter goes back to the column where typing began', async (t) => {
  const user = await emptyJob(t);
  await user.typeOn('\t720\t560\t2\n');
  assert.equal(await user.focused(), 'Length of row 2');
  await user.keys('Shift+Tab');
  await user.typeOn('Shelf\t564\t500\t3\n');
  assert.equal(await user.focused(), 'Name of row 3');
  await user.status(/^5 pieces/);
});

test('typing after one click replaces the cell', async (t) => {
  const user = await withKitchen(t);
  await cell(user, 'Quantity of row 1').click();
  await user.typeOn('4\n');
  await user.status(/^54 pieces/);
});

test('fast typing after a typo, and a double click on a cross, cost no other row', async (t) => {
  const user = await withKitchen(t);
  await cell(user, 'Quantity of row 1').click();
  await user.typeOn('x\n600\t\t\t\t\t\n');
  assert.equal(await user.value('Name of row 12'), 'Filler');
  await user.keys('Escape');
  await user.find('button', 'Delete row 2').dblclick();
  assert.deepEqual(await column(user, 'Name', [1, 2]), ['Base side', 'Rail']);
});

test('a range is selected by keys, copied, pasted, filled down and cleared', async (t) => {
  const user = await withKitchen(t);
  await cell(user, 'Name of row 1').click();
  await user.keys('Tab', 'Shift+ArrowDown', 'Shift+ArrowRight', 'ControlOrMeta+C');
  assert.equal(await user.page.evaluate(() => navigator.clipboard.readText()), '720\t560\n564\t560\n');
  await cell(user, 'Length of row 5').click();
  await user.keys('ControlOrMeta+V');
  assert.deepEqual(await column(user, 'Width', [5, 6, 7]), ['560', '560', '300']);

  await user.type('Note of row 1', 'drill');
  await user.keys('ArrowUp', 'ControlOrMeta+Shift+ArrowDown', 'ControlOrMeta+d');
  assert.deepEqual(await column(user, 'Note', [2, 12]), ['drill', 'drill']);
  await user.keys('Delete');
  assert.deepEqual(await column(user, 'Note', [1, 12]), ['', '']);
});

test('a drag selects rows, which get a material at once and are duplicated', async (t) => {
  const user = await withKitchen(t);
  const middleOf = async (name) => pointIn(await cell(user, name).boundingBox());
  await user.drag(await middleOf('Name of row 2'), await middleOf('Length of row 3'));
  await user.find('combobox', 'Material of the selected rows').selectOption('Oak veneer 19');
  assert.deepEqual(await column(user, 'Material', [2, 3, 4]), ['Oak veneer 19', 'Oak veneer 19', 'White melamine 18']);
  await user.press('Duplicate rows');
  await user.status(/^70 pieces/);
  assert.deepEqual(await column(user, 'Name', [4, 5, 6]), ['Base bottom', 'Rail', 'Base shelf']);
});

test('a finger selects rows by their numbers, and deletes them', async (t) => {
  const user = await withKitchen(t, phone);
  for (const name of ['Select row 1', 'Select row 2', 'Delete rows']) await user.find('button', name).tap();
  await user.status(/^46 pieces/);
});

test("a group's count multiplies its parts, and outlasts a reload", async (t) => {
  const user = await withKitchen(t);
  await user.type('Group of row 1', 'Base');
  await user.press('Select row 1');
  await cell(user, 'Group of row 2').click({ modifiers: ['Shift'] });
  await user.press('Fill down');
  await user.type('Count of Base', '2');
  await user.status(/^70 pieces/);
  await user.page.reload();
  assert.deepEqual([await user.value('Count of Base'), await user.value('Quantity of row 2')], ['2', '4']);
});

test('a row without a side is marked, and the result is not called the best', async (t) => {
  const user = await emptyJob(t);
  await user.typeOn('Side\t720\t560\t2\nShelf\t600\n');
  assert.equal(await cell(user, 'Width of row 2').getAttribute('aria-invalid'), 'true');
  await user.press('Pack');
  await user.idle();
  assert.doesNotMatch(await user.status(/1 sheet.*incomplete/), /fewest|optimal/);
});

test('a list that is pasted after Add part follows the other rows', async (t) => {
  const user = await withKitchen(t);
  await user.press('Add part');
  await user.paste('3 x 900x300 top\n1 x 400x400 lid\n');
  await user.status(/^62 pieces/);
  assert.deepEqual(await column(user, 'Name', [1, 14]), ['Base side', 'lid']);
});

test('the box for pasting can add its list to the open job', async (t) => {
  const user = await visit(t);
  await user.paste('Name,Length (mm),Width (mm)\nSide,720,560\n');
  await user.press('Paste list');
  await user.find('textbox', 'List').fill('2 x 600x400 shelf');
  await user.press('Add it to this job');
  await user.status(/^3 pieces/);
  assert.deepEqual([await user.value('Length of row 1'), await user.value('Length of row 2')], ['720', '600']);
});
