import assert from 'node:assert/strict';
import { test } from 'node:test';
import { kitchen } from '../support/kitchen.mjs';
import { countColour, phone, site, visit } from '../support/page.mjs';

const accent = 0x2457d6;

test('the first screen has few controls, a large figure, the paper and one primary button', async (t) => {
  const user = await visit(t, { painted: true });
  assert.ok((await user.page.locator('#mirror :is(button, input, select, textarea, [tabindex="0"])').count()) <= 35);
  const { width, height } = await user.picture.boundingBox();
  assert.ok(width * height > (1280 * 800) / 2);
  await user.sees(/Liu, Zhou, Wu and Yuan.*Press Play/);
  const isPrimary = async (name) => countColour(await user.pixels(user.find('button', name)), accent) > 500;
  assert.deepEqual([await isPrimary('Play'), await isPrimary('Pack')], [true, false]);
  assert.doesNotMatch(
    await user.page
      .locator('#mirror')
      .ariaSnapshot({ timeout: 0 })
      .then((all) => all.split('- table')[0]),
    /sheet|grain|kerf/i,
  );
});

test('typed rectangles evolve within three presses, and the table has the numbers of their genes', async (t) => {
  const user = await visit(t);
  await user.press('Your rectangles');
  await user.press('Clear');
  await user.typeOn('30\t20\t4\n10\t25\t3\n');
  await user.press('Play');
  await user.status(/^Generation [1-9]\d* · 7 pieces/);
  await user.sees(/^Pieces 5–7$/);
  await user.press('Pause');
  await user.press('Choose a gene');
  const genes = await user.page.getByRole('button', { name: /^Gene \d/ }).allTextContents();
  assert.deepEqual(genes.map((name) => name.at(-1)).sort(), [...'1234567']);
});

test('on a phone, random rectangles evolve within three presses', async (t) => {
  const user = await visit(t, phone);
  await user.goTo('Rectangles');
  await user.press('Make random');
  await user.press('Play');
  await user.status(/^Generation [1-9]\d* · 40 pieces/);
});

test('a changed setting shows while the settings are folded away', async (t) => {
  const user = await visit(t);
  await user.press('Settings');
  await user.type('Population', '20');
  await user.sees(/^Changed\. How many orders/);
  await user.page.reload();
  await user.press('Settings, 1 changed');
  await user.press("Use the paper's settings");
  await user.find('button', 'Settings').waitFor();
});

test("Pack's layout and the run lead to each other", async (t) => {
  const user = await visit(t);
  await user.paste('w,h,qty\n150,100,3\n170,90,2\n');
  await user.status(/ 5 pieces/);
  await user.press('Pack');
  const packed = await user.status(/optimal/);
  await user.goTo('Population');
  await user.status(/^Generation 0 /);
  await user.press('Show the best layout found');
  assert.equal(await user.status(/^5 pieces/), packed);
});

test('each workspace has its address, and keeps its own job', async (t) => {
  const user = await visit(t, { address: `${site}#cut` });
  await user.page.getByRole('tab', { name: 'Cut', exact: true, selected: true }).waitFor();
  await user.paste(kitchen);
  await user.status(/^58 pieces/);
  await user.goTo('Learn');
  await user.status(/^Generation 0 · 59 pieces/);
  await user.page.goBack();
  await user.status(/^58 pieces/);
  await user.page.goto(`${site}#lesson=1`);
  await user.page.getByRole('tab', { name: 'Learn', selected: true }).waitFor();
  await user.goTo('Cut');
  await user.status(/^58 pieces/);
});

test('a seed that is typed while the factors do not sum to 1 blocks nothing once they do', async (t) => {
  const user = await visit(t, { viewport: { width: 1280, height: 1100 } });
  await user.press('Settings');
  await user.type('Crossover in stage 1', '0.5');
  await user.type('Seed', '42');
  await user.type('Selection in stage 1', '0.4');
  await user.press('Step');
  await user.status(/^Generation 1 /);
  assert.equal(await user.value('Seed'), '42');
});
