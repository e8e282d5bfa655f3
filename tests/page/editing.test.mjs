import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lowline } from '../support/cli.mjs';
import { partColours, phone, pointIn, site, visit } from '../support/page.mjs';

// The two large pieces need a sheet each, and the small one lies beside one of them.
const list = 'label,width,height\nSide,600,700\nTop,580,690\nRail,200,300\n';
const options = ['--sheet', '1000x1000', '--kerf', '4', '--guillotine', '--no-rotate', '--steps', '3'];
const [side, top, rail] = partColours;

async function workshop(t, { rotate = false, ...context } = {}) {
  const words = options.filter((word) => word !== '--no-rotate' || !rotate);
  const link = lowline(['pack', '-', ...words, '--format', 'link'], list).stdout.trim();
  const user = await visit(t, { address: `${site}#${link.replace(/^#/, '')}`, ...context });
  await user.status(/^3 pieces · 2 sheets/);
  await user.find('combobox', 'Sheet shown').selectOption('All sheets');
  return user;
}

/** By label: where each piece lies, and with which others. */
async function places(user) {
  const { sheets } = await user.layout();
  return Object.fromEntries(
    sheets.flatMap(({ parts }, sheet) => parts.map((part) => [part.label, { ...part, sheet }])),
  );
}

for (const [hand, context] of [
  ['mouse', {}],
  ['finger', phone],
]) {
  test(`a ${hand} drags a piece to the other sheet, where it snaps at the kerf`, async (t) => {
    const user = await workshop(t, { ...context, painted: true });
    const before = await places(user);
    const [host, colour] = before.Rail.sheet === before.Side.sheet ? ['Top', top] : ['Side', side];
    await user.press('Edit layout');
    const [from, beside] = [await user.boxOf(rail), await user.boxOf(colour)];
    const to = { x: beside.x + beside.width + from.width / 2 + 6, y: beside.y + beside.height - from.height / 2 - 3 };
    await (hand === 'mouse' ? user.drag(pointIn(from), to) : user.dragByFinger(pointIn(from), to));
    const { Rail, [host]: neighbour } = await places(user);
    assert.deepEqual([Rail.sheet, Rail.x, Rail.y], [neighbour.sheet, neighbour.width + 4, 0]);
    await user.press('Undo move');
    assert.deepEqual(await places(user), before);
  });
}

test('a finger changes nothing until Edit is pressed', async (t) => {
  const user = await workshop(t, { ...phone, painted: true });
  const before = await places(user);
  await user.dragByFinger(pointIn(await user.boxOf(side)), pointIn(await user.boxOf(top)));
  assert.deepEqual(await places(user), before);
});

test('a drag that breaks a rule names it and is not kept, and Esc drops a drag', async (t) => {
  const user = await workshop(t, { painted: true });
  const before = await places(user);
  const box = await user.boxOf(rail);
  const from = pointIn(box);
  await user.drag(from, pointIn(box, 0.05));
  await user.alert(/would overlap #[12]/);
  await user.drag(from, { x: from.x + 25, y: from.y - 25 }, () => user.keys('Escape'));
  assert.deepEqual(await places(user), before);
});

test('two pieces swap sheets by a drag, and the link and the cuts are those of the new layout', async (t) => {
  const user = await workshop(t, { painted: true });
  const before = await places(user);
  const [from, to] = before.Rail.sheet === before.Side.sheet ? [top, side] : [side, top];
  await user.drag(pointIn(await user.boxOf(from)), pointIn(await user.boxOf(to)));
  const edited = await user.layout();
  const after = await places(user);
  assert.deepEqual([after.Side.sheet, after.Top.sheet], [before.Top.sheet, before.Side.sheet]);
  assert.ok(edited.sheets[after.Side.sheet].cuts.some(({ measure }) => measure === 600));
  await user.press('Share');
  assert.deepEqual(lowline(['open', user.page.url(), '--format', 'json']).json(), edited);
});

test('the keyboard chooses, moves, turns, sends on and swaps', async (t) => {
  const user = await workshop(t, { rotate: true });
  const chosen = () => user.sees(/^#\d \w+, /);
  const choose = async (label) => {
    do await user.keys('n');
    while (!(await chosen()).includes(label));
  };
  await user.pressByKeys('Edit layout');
  await choose('Rail');
  const first = await chosen();
  await user.keys('m');
  assert.notEqual((await chosen()).at(-1), first.at(-1));
  await user.keys('ArrowUp');
  assert.doesNotMatch(await chosen(), /y 0 /);
  const { rotated } = (await places(user)).Rail;
  await user.keys('r');
  assert.equal((await places(user)).Rail.rotated, !rotated);
  await user.keys('Control+z', 'Control+z', 'Control+z');
  await choose('Side');
  const sheet = (await chosen()).at(-1);
  await user.keys('s');
  await choose('Top');
  await user.keys('s');
  assert.match(await chosen(), /^#1 Side/);
  assert.notEqual((await chosen()).at(-1), sheet);
  await user.pressByKeys('Move down');
  await user.alert(/would cross the edge/);
});

test('the mouse turns a piece with the button', async (t) => {
  const user = await workshop(t, { rotate: true, painted: true });
  const before = await places(user);
  await user.press('Edit layout');
  const { x, y } = pointIn(await user.boxOf(before.Rail.sheet === before.Side.sheet ? top : side));
  await user.page.mouse.click(x, y);
  await user.sees(/^#[12] \w+, /);
  await user.press('Turn');
  const after = await places(user);
  assert.equal(['Side', 'Top'].filter((label) => after[label].rotated !== before[label].rotated).length, 1);
});

for (const way of ['press', 'pressByKeys']) {
  test(`a sheet that is locked (${way}) stays through a longer list, Pack and a reload`, async (t) => {
    const user = await workshop(t);
    const [kept] = (await user.layout()).sheets;
    await user[way]('Next sheet');
    await user[way]('Lock sheet');
    await user.goTo('Parts');
    await user.type('Quantity of row 3', '9');
    await user.status(/^11 pieces.* 1 locked/);
    await user.press('Pack');
    await user.idle();
    await user.page.reload();
    await user.status(/^11 pieces.* 1 locked/);
    assert.deepEqual((await user.layout()).sheets[0], kept);
  });
}
