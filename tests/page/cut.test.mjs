import assert from 'node:assert/strict';
import { test } from 'node:test';
import { kitchen } from '../support/kitchen.mjs';
import { phone, visit } from '../support/page.mjs';

async function packed(t, options) {
  const user = await visit(t, options);
  await user.paste(kitchen);
  await user.press('2440 × 1220 mm');
  await user.status(/^58 pieces · 6 sheets/);
  await user.idle();
  return user;
}

const preview = (user) => user.page.getByRole('figure', { name: /^Preview/ });

test('a pasted kitchen is printed in three presses, as its preview showed it', async (t) => {
  const user = await packed(t);
  await user.goTo('Output');
  const frame = preview(user).locator('iframe');
  await frame.contentFrame().getByText('Sheets to buy').waitFor();
  assert.equal(await frame.getAttribute('sandbox'), '');
  await user.press('Print');
  assert.equal(await user.page.locator('#printing').getAttribute('srcdoc'), await frame.getAttribute('srcdoc'));
});

test('a preview follows the job, covers no dialog, and adds nothing to the history', async (t) => {
  const user = await packed(t);
  const entries = () => user.page.evaluate(() => history.length);
  const before = await entries();
  await user.goTo('Output');
  await user.goTo('Part labels');
  await preview(user).locator('iframe').contentFrame().getByText('#11 Plinth').waitFor();
  await user.goTo('DXF');
  await preview(user).getByRole('img').waitFor();
  await user.goTo('Part list');
  await user.goTo('Parts');
  await user.type('Name of row 1', '<b>Gable</b>');
  await user.goTo('Output');
  await preview(user).getByText('<b>Gable</b>').waitFor();
  assert.match(String(await user.download('Save file')), /<b>Gable<\/b>/);
  await user.press('Export');
  assert.equal(await preview(user).count(), 0);
  assert.equal(await entries(), before);
});

test('pointing at a row finds it on the sheets, by the numbers that the files have', async (t) => {
  const user = await packed(t);
  const { sheets } = await user.layout();
  const number = sheets.findIndex(({ parts }) => parts.some(({ label }) => label === 'Plinth')) + 1;
  await user.goTo('Parts');
  await user.find('textbox', 'Name of row 11').hover();
  await user.sees(`#11 Plinth: Sheet ${number}`);
  await user.press(`Show Sheet ${number}: 2440 × 1220 mm, Oak veneer 19`);
  await user.find('button', `1 × #11 Plinth, 2380 × 150. Sheet ${number}`).waitFor();
  await user.goTo('Cuts');
  await user.page.getByRole('button', { name: /^Cut 2: / }).click();
  await user.sees(/^2\. Cut the/);
});

test("a price on a material's card is for that material alone", async (t) => {
  const user = await packed(t);
  await user.goTo('Materials');
  await user.type('Price of stock 1 for Oak veneer 19', '89');
  assert.equal(await user.focused(), 'Price of stock 1 for Oak veneer 19');
  assert.equal(await user.value('Price of stock 1 for White melamine 18'), '');
  await user.goTo('Output');
  await user.sees('Cost: at least 178.00');
});

test('a roll has a length and a price for a metre', async (t) => {
  const user = await visit(t);
  await user.paste('Length (mm),Width (mm),Qty\n1500,1000,2\n');
  for (const tab of ['Materials', 'Roll']) await user.goTo(tab);
  await user.type('Roll width', '1000');
  await user.type('Price for a metre', '12.50');
  await user.status(/^2 pieces · length 3000 mm/);
  await user.goTo('Output');
  await user.sees('Cost: 37.50');
});

for (const [device, options] of Object.entries({ desk: {}, phone })) {
  test(`on a ${device}, a message does not cover the drawing`, async (t) => {
    const user = await packed(t, options);
    const message = await user.page.getByText(/^A saw with a kerf/).boundingBox();
    const drawing = await user.picture.boundingBox();
    assert.ok(message.x >= drawing.x + drawing.width || message.y >= drawing.y + drawing.height);
  });
}
