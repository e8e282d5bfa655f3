import assert from 'node:assert/strict';
import { test } from 'node:test';
import { partColours, pointIn, site, visit } from '../support/page.mjs';

const projector = { viewport: { width: 1280, height: 720 } };
const lesson = (t, number, context) => visit(t, { ...projector, address: `${site}#lesson=${number}`, ...context });
const placing = (user) => user.page.getByRole('img', { name: /^The layout so far/ });
const gene = (user, position) => user.page.getByRole('button', { name: new RegExp(`^Gene ${position}:`) });
const same = (one, other) => one.data.equals(other.data);

test('the drawing takes three quarters of the height, beside one timeline', async (t) => {
  const user = await lesson(t, 1, { painted: true });
  const takesEnough = async (within) => {
    const { height } = await user.boxOf(partColours, within);
    assert.ok(height >= 540, `${height} pixels`);
    assert.equal(await user.find('slider').count(), 1);
  };
  await user.find('slider', 'Timeline').press('End');
  await takesEnough(placing(user));
  await user.press('Layout', 'tab');
  await takesEnough(user.picture);
  for (const name of ['End lesson', 'Examples', "The paper's example", 'Help', 'Present in large type'])
    await user.press(name);
  await takesEnough(user.picture);
  await user.find('slider', 'Timeline').press('End');
  await user.status(/^Generation 300 /);
  await takesEnough(user.picture);
});

test('pointing at a number in the sentence, the genes or the drawing lights it in the others', async (t) => {
  const user = await lesson(t, 1, { painted: true });
  await user.press('Step');
  const sentence = user.page.getByText(/^Piece 7 /);
  const places = [sentence, gene(user, 1), placing(user)];
  await user.press('Step');
  await user.press('Back');
  const unlit = [];
  for (const place of places) unlit.push(await user.pixels(place));
  const words = await sentence.boundingBox();
  const pointers = [
    { x: words.x + 92, y: words.y + 18 },
    pointIn(await gene(user, 1).boundingBox()),
    pointIn(await placing(user).boundingBox(), 0.1, 0.9),
  ];
  for (const { x, y } of pointers) {
    await user.page.mouse.move(x, y);
    await user.frames();
    for (const [index, place] of places.entries())
      assert.ok(!same(await user.pixels(place), unlit[index]), `${x}: ${index}`);
  }
});

/** The page's clock stands still but for `pass`, so a motion can be looked at halfway. */
const withOwnClock = (page) =>
  page.addInitScript(() => {
    window.clock = 0;
    performance.now = () => window.clock;
    window.painted = 0;
    const request = window.requestAnimationFrame;
    window.requestAnimationFrame = (paint) => request((time) => ((window.painted += 1), paint(time)));
  });

const motions = [
  ['a piece travels to its place', 1, [], (user) => user.keys('ArrowRight')],
  ['the front line rises', 1, ['Next slide', 'Step'], (user) => user.keys('ArrowRight')],
  ["PMX's segment crosses over", 2, ['Next slide'], (user) => user.press('2 Exchange', 'tab')],
  ["PMX's repairs follow", 2, ['Next slide'], (user) => user.press('3 Repair', 'tab')],
  [
    'pieces slide to a better layout',
    5,
    [],
    async (user) => {
      await user.find('slider', 'Timeline').press('End');
      await user.status(/^Generation 300 /);
    },
  ],
];
for (const [name, number, presses, act] of motions) {
  for (const reducedMotion of ['no-preference', 'reduce']) {
    test(`${name}, with ${reducedMotion} of motion, and the page then rests`, async (t) => {
      const user = await lesson(t, number, { reducedMotion, before: withOwnClock, painted: true });
      const after = async (milliseconds) => {
        await user.page.evaluate((passed) => (window.clock += passed), milliseconds);
        return user.pixels(user.find('region', 'Layout'));
      };
      for (const press of presses) {
        await user.status(/^Generation/);
        await user.press(press);
      }
      if (number === 2) await user.sees(/Two cuts are drawn/);
      await after(1000);
      await act(user);
      const halfway = await after(300);
      assert.equal(same(halfway, await after(700)), reducedMotion === 'reduce');
      // Of ten frames, the test asks for all but the few that the page needs to settle.
      const before = await user.page.evaluate(() => window.painted);
      for (let pair = 0; pair < 5; pair++) await user.frames();
      assert.ok((await user.page.evaluate(() => window.painted)) - before < 15);
    });
  }
}

for (const way of ['press', 'pressByKeys']) {
  test(`an ancestor opens (${way}), and the tree stays to come back by`, async (t) => {
    const user = await visit(t);
    await user.press('To the end');
    await user.status(/^Generation 300 .* height 355 /);
    await user.press('Family', 'tab');
    const [, first, gains] = /^From height (\d+) to 355 in \d+ steps: (.*)/.exec(await user.sees(/^From height/));
    const sum = [...gains.matchAll(/(gained|lost) (\d+)/g)].reduce(
      (all, [, sign, by]) => all + (sign === 'lost' ? -by : +by),
      0,
    );
    assert.equal(sum, first - 355);
    const ancestors = await user.page.getByRole('button', { name: /^Generation \d+:/ }).allTextContents();
    for (const name of [ancestors[3], ancestors[0]]) {
      const [, generation, height] = /^Generation (\d+): .* height (\d+)/.exec(name);
      await (way === 'press' ? user.press(name) : user.pressByKeys(name, name === ancestors[0] ? 'Shift+Tab' : 'Tab'));
      await user.status(new RegExp(`^Generation ${generation} .* height ${height} `));
    }
    await user.find('group', 'Family tree').evaluate((tree) => (tree.scrollTop = 1e6));
    await user.page.getByRole('button', { name: `Generation 0: random, height ${first}` }).click();
    await user.status(new RegExp(`^Generation 0 .* height ${first} `));
  });

  test(`a comparison and a sweep (${way}) are drawn, and saved as SVG`, async (t) => {
    const user = await visit(t);
    await user.goTo('Compare');
    await user.type('Placings a run', '600');
    await user.type('Runs', '3');
    const saved = async () => {
      const arriving = user.page.waitForEvent('download');
      await user[way]('Save as SVG');
      const text = Buffer.concat(await (await (await arriving).createReadStream()).toArray()).toString();
      return user.page.evaluate((svg) => {
        const drawing = new DOMParser().parseFromString(svg, 'image/svg+xml');
        const count = (tag) => drawing.querySelectorAll(tag).length;
        return { errors: count('parsererror'), bands: count('polygon'), dots: count('circle') };
      }, text);
    };
    await user[way]('Run comparison');
    await user.sees(/9 of 9 runs/);
    await user.page
      .getByRole('img', {
        name: /^How fast each method improves\. The paper's method from [\d.]+ % to .* Roulette from/,
      })
      .waitFor();
    assert.deepEqual(await saved(), { errors: 0, bands: 3, dots: 0 });
    await user.find('combobox', 'Vary').selectOption('population');
    await user.type('Values', '10, 40');
    await user[way]('Run comparison');
    await user.sees(/18 of 18 runs/);
    await user.sees(/^Roulette, population 40: mean/);
    assert.deepEqual(await saved(), { errors: 0, bands: 3, dots: 6 });
  });
}
