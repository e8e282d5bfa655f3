import assert from 'node:assert/strict';
import { test } from 'node:test';
import { crowdingOn } from '../support/crowding.mjs';
import { phone, pointIn, visit } from '../support/page.mjs';
import { workbook } from '../support/workbook.mjs';

// It brings both cards: a question about "white mfc", and the offer of its boards.
const joinersWorkbook = workbook({
  Parts: [
    ['Name', 'Length', 'Width', 'Qty', 'Material', 'Grain'],
    ['Side', 720, 560, 4, 'White MFC', null],
    ['Shelf', 562, 500, 2, 'white mfc', null],
    ['Door', 715, 597, 2, 'Oak veneer', 'yes'],
  ],
  Boards: [
    ['Material', 'Length', 'Width', 'Qty'],
    ['White MFC', 2800, 2070, 6],
    ['Oak veneer', 2440, 1220, 2],
  ],
});

const screens = {
  'a phone': phone,
  'a small phone': { ...phone, viewport: { width: 320, height: 568 } },
  "a phone held sideways, under its browser's bars": { ...phone, viewport: { width: 667, height: 300 } },
};

for (const [screen, options] of Object.entries(screens)) {
  test(`on ${screen}, nothing is crowded out by a list's cards, a plan or a lesson`, async (t) => {
    const user = await visit(t, options);
    const hasRoom = async (scene) => assert.deepEqual(await crowdingOn(user.page), [], scene);
    await hasRoom('the first screen');

    await user.upload('kitchen.xlsx', joinersWorkbook);
    await user.alert(/one material/);
    await user.status(/8 pieces/);
    await hasRoom('both cards');
    await user.type('Quantity of row 1', '5');
    await hasRoom('the parts, below both cards');
    await user.goTo('Layout');
    await hasRoom('the offer of stock');

    await user.press("The workbook's sheets");
    await user.status(/9 pieces · \d sheets/);
    await user.idle();
    await user.press('Edit layout');
    await user.find('button', 'Next piece').waitFor();
    const middle = pointIn(await user.picture.boundingBox());
    const underFinger = await user.page.evaluate(({ x, y }) => document.elementFromPoint(x, y).tagName, middle);
    assert.equal(underFinger, 'CANVAS');
    await user.press('Done editing');
    await user.press('Answer later');
    await user.press('Next sheet');
    await hasRoom('a sheet and its cuts');
    await user.press('Edit layout');
    await hasRoom('the tools for editing');
    await user.press('Done editing');
    await user.goTo('Output');
    await hasRoom('a preview');
    await user.goTo('Materials');
    await hasRoom('the table of stock');
    assert.ok((await user.find('combobox', 'Material of stock 1 for White MFC').boundingBox()).width >= 80);

    await user.page.evaluate(() => (location.hash = 'lesson=1'));
    await user.sees(/^The strip is empty/);
    await hasRoom('a lesson');
  });
}
