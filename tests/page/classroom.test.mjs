import assert from 'node:assert/strict';
import { test } from 'node:test';
import { phone, site, visit } from '../support/page.mjs';

const lesson = async (t, number) => {
  const user = await visit(t, { address: `${site}#lesson=${number}` });
  await user.sees(new RegExp(`^Lesson ${number}:`));
  return user;
};
const chart = (user, title) => user.page.getByRole('img', { name: new RegExp(`^${title} at`) }).first();

test('lesson 1: placing goes forward and back, and genes move by hand', async (t) => {
  const user = await lesson(t, 1);
  await user.sees(/The strip is empty/);
  while ((await user.page.getByText(/does not fit/).count()) === 0) await user.press('Step');
  await user.press('Step');
  await user.sees(/An area of \d+ is lost/);
  await user.press('Back');
  await user.sees(/is only \d+ wide/);

  const gene = (position) => user.page.getByRole('button', { name: new RegExp(`^Gene ${position}:`) });
  const number = (await gene(1).textContent()).split(': ')[1];
  const before = await user.layout();
  await gene(1).click();
  await user.press('Move gene later');
  assert.equal(await gene(2).textContent(), `Gene 2: ${number}`);
  await user.press('Turn gene');
  assert.notEqual(await gene(2).textContent(), `Gene 2: ${number}`);
  assert.notDeepEqual(await user.layout(), before);
  await user.press('Next slide');
  await user.press('Show answer');
  await user.sees(/^To the next height/);
  for (const name of ['Next slide', 'Next slide', 'Next lesson']) await user.press(name);
  await user.sees(/^Lesson 2:/);
});

test("lesson 2: a child's making plays in three steps, and leads to its parent", async (t) => {
  const user = await lesson(t, 2);
  await user.sees(/80 kept · 10 crossover · 5 exchange · 5 rotation/);
  await user.press('Origin', 'tab');
  while ((await user.find('heading').filter({ hasText: 'crossover' }).count()) < 2)
    await user.press('Less fit individual');
  await user.sees(/Two cuts are drawn/);
  await user.press('2 Exchange', 'tab');
  await user.sees(/takes parent B's genes/);
  await user.press('3 Repair', 'tab');
  await user.sees(/duplicate is replaced|nothing needs repair/);
  const parent = (await user.sees(/^Parent B: /)).split(': ')[1].split(' ');
  await user.press('Go to Parent B');
  await user.status(/^Generation 0 /);
  await user.press('Population', 'tab');
  const genes = await user.page.getByRole('button', { name: /^Gene \d/ }).allTextContents();
  assert.deepEqual(
    genes.map((text) => text.split(': ')[1]),
    parent,
  );
  await user.page.getByRole('button', { name: /^Rank 3 / }).click();
  await user.sees(/^Rank 3 · random$/);
});

test('lesson 3: charts follow the run, take clicks, and show adaptive factors', async (t) => {
  const user = await lesson(t, 3);
  await user.status(/^Generation 60 /);
  assert.match(await chart(user, 'Diversity').getAttribute('aria-label'), /generation 60/);
  await chart(user, 'Utilisation').click({ force: true });
  await user.status(/^Generation (39|40|41) /);
  assert.match(String(await user.download('Save Diversity as SVG')), /^<svg[^]*Diversity[^]*<polyline/);
  await user.press('End lesson');
  await user.press('Previous improvement');
  await user.status(/^Generation ([12]?\d|3[0-8]) /);
  await user.press('Settings');
  await user.find('combobox', 'Method').selectOption('Adaptive factors');
  await chart(user, 'Factors').waitFor();
});

test('lesson 4: Table III is rerun, with the printed figures beside it', async (t) => {
  const user = await lesson(t, 4);
  await user.press('Rerun Table III');
  await user.sees(/100 of 100 runs/);
  await user.sees(/^The paper's method: mean 87\.\d\d % ± /);
  await user.sees(/printed in the paper: mean 85.51 %/);
  assert.equal(
    String(await user.download('Save results'))
      .trim()
      .split('\n').length,
    101,
  );
  await user.press('Rerun Table IV');
  await user.sees(/stand-ins · [1-9]\d* of 200/);
  await user.press('Stop');
  await user.idle();
  await user.press('Bottom-left', 'checkbox');
  await user.press('Adaptive factors', 'checkbox');
  await user.find('combobox', 'At equal').selectOption('placings');
  await user.type('Placings a run', '200');
  await user.type('Runs', '2');
  await user.press('Run comparison');
  await user.sees(/12 of 12 runs/);
  await user.sees(/^Adaptive factors · Bottom-left: mean/);
});

test('lesson 5: Pack comes nearer to the known optimum than the run', async (t) => {
  const user = await lesson(t, 5);
  await user.find('slider', 'Timeline').press('End');
  const height = (status) => Number(/height (\d+)/.exec(status)[1]);
  const evolved = height(await user.status(/^Generation 300 /));
  await user.press('Pack');
  await user.idle();
  const packed = height(await user.status(/^30 pieces/));
  assert.ok(packed >= 200 && packed <= evolved);
});

test('a gene and its rectangle light up together', async (t) => {
  const user = await visit(t, { painted: true });
  const before = await user.pixels(user.picture);
  const genes = await user.find('button', 'Choose a gene').boundingBox();
  await user.page.mouse.move(genes.x + 10, genes.y + 10);
  await user.pixels(user.picture);
  assert.notDeepEqual((await user.pixels(user.picture)).data, before.data);
  await user.picture.click({ force: true });
  await user.page.getByRole('button', { name: /^Gene/, pressed: true }).waitFor();
});

test('the gallery generates a job, and a presentation is stepped by keys', async (t) => {
  const user = await visit(t);
  await user.press('Examples');
  await user.type('Pieces', '17');
  await user.press('Generate');
  await user.status(/17 pieces/);
  const small = await user.find('button', 'Step').boundingBox();
  await user.press('Help');
  await user.press('Present in large type');
  assert.ok((await user.find('button', 'Step').boundingBox()).height >= small.height * 1.5);
  await user.page.keyboard.press('PageDown');
  await user.status(/^Generation 1 /);
  await user.page.keyboard.press('ArrowLeft');
  await user.status(/^Generation 0 /);
  await user.page.keyboard.press('Escape');
  await user.find('button', 'Help').waitFor();
});

test("on a phone, the browser's Back goes to the slide before, and not off the site", async (t) => {
  const user = await visit(t, { ...phone, address: `${site}#lesson=0` });
  await user.press('Next lesson');
  await user.press('Next slide');
  await user.sees('2 of 4');
  await user.page.goBack();
  await user.sees('1 of 4');
  await user.page.goBack();
  await user.sees(/^Your turn/);
  await user.page.goForward();
  await user.sees(/^Lesson 1:/);
});
