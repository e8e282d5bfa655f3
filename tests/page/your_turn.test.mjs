import assert from 'node:assert/strict';
import { test } from 'node:test';
import { phone, pointIn, site, visit } from '../support/page.mjs';

const piece = (user, number) => user.page.getByRole('button', { name: new RegExp(`^Piece ${number}:`) });
const strip = (user) => user.page.getByRole('img', { name: /^Your strip/ }).boundingBox();
const open = (t, context) => visit(t, { address: `${site}#lesson=0`, ...context });

async function meetsTheSearches(user) {
  const height = /All placed, at height (\d+)/.exec(await user.status(/All placed/))[1];
  await user.pressByKeys('Compare with the computer');
  await user.sees(`You: height ${height}`);
  await user.sees('Genetic algorithm: height 22');
  await user.sees('Pack: height 20');
  await user.sees(/lower bound, 20\./);
  await user.status(new RegExp(`beats you by ${height - 22}\\.`));
  assert.equal((await user.layout()).sheets[0].height, Number(height));
}

for (const [hand, context] of [
  ['mouse', {}],
  ['finger', phone],
]) {
  test(`a ${hand} drops pieces on the strip, turns one, takes one back, and finishes`, async (t) => {
    const user = await open(t, context);
    const drag = async (number, to) =>
      user[hand === 'mouse' ? 'drag' : 'dragByFinger'](pointIn(await piece(user, number).boundingBox()), to);
    const press = (locator) => (hand === 'mouse' ? locator.click() : locator.tap());
    await drag(1, pointIn(await strip(user), 0.9, 0.3));
    assert.equal(await piece(user, 1).textContent(), 'Piece 1: 5 × 10, at x 15, y 0');
    await drag(8, pointIn(await strip(user), 0.87, 0.2));
    assert.equal(await piece(user, 8).textContent(), 'Piece 8: 5 × 3, at x 15, y 10');
    await press(user.find('button', 'Turn'));
    // A tap becomes a click a moment after the finger is lifted.
    await user.find('button', 'Piece 8: 3 × 5, at x 15, y 10').waitFor();
    assert.equal(await piece(user, 8).textContent(), 'Piece 8: 3 × 5, at x 15, y 10');
    await drag(8, pointIn(await piece(user, 12).boundingBox()));
    assert.equal(await piece(user, 8).textContent(), 'Piece 8: 3 × 5');
    for (let number = 2; number <= 12; number++) {
      await press(piece(user, number));
      await user.status(number < 12 ? new RegExp(`with ${12 - number} piece`) : /All placed/);
    }
    await meetsTheSearches(user);
  });
}

test('the keyboard alone places, moves, turns and undoes', async (t) => {
  const user = await open(t);
  await user.pressByKeys(/^Piece 1:/);
  await user.keys('r', 'ArrowRight');
  assert.equal(await piece(user, 1).textContent(), 'Piece 1: 10 × 5, at x 10, y 0');
  await user.keys('Control+z');
  assert.equal(await piece(user, 1).textContent(), 'Piece 1: 10 × 5, at x 0, y 0');
  await user.page.reload();
  await user.status(/with 11 pieces to go/);
  assert.equal(await piece(user, 1).textContent(), 'Piece 1: 10 × 5, at x 0, y 0');
  await user.tabTo(/^Piece 1:/);
  for (let number = 2; number <= 12; number++) await user.keys('Tab', 'Enter');
  await meetsTheSearches(user);
});

test("a teacher's puzzle reaches a phone by its link, and has a QR code", async (t) => {
  const teacher = await visit(t);
  await teacher.press('Examples');
  await teacher.press('Make this job a puzzle');
  await teacher.alert(/from 1 to 30 pieces, and this job has 59/);
  await teacher.press('Four rectangles');
  await teacher.press('Examples');
  await teacher.press('Make this job a puzzle');
  await teacher.press('Share');
  await teacher.find('img', 'QR code of the link').waitFor();
  const student = await visit(t, { ...phone, address: teacher.page.url() });
  await piece(student, 4).tap();
  await student.status(/^Height 2, with 3 pieces to go/);
});
