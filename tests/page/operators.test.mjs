import assert from 'node:assert/strict';
import { test } from 'node:test';
import { countColour, partColours, pointIn, site, visit } from '../support/page.mjs';

const gene = (user, position) => user.page.getByRole('button', { name: new RegExp(`^Gene ${position}:`) });

test('the bar turns from keeping to exploring in the last moment of a stalled stage', async (t) => {
  const user = await visit(t, { address: `${site}#lesson=3/3` });
  await user.sees('80 kept, 10 crossover, 5 exchange, 5 rotation');
  for (const words of [
    /^Selection: the fittest 80/,
    /into 10 children/,
    /^Exchange/,
    /^Rotation/,
    /changes to stage 2/,
  ]) {
    await user.keys('PageDown');
    await user.sees(words);
  }
  await user.find('heading', 'Stage 2: exploring').waitFor();
  await user.sees('20 kept, 40 crossover, 20 exchange, 20 rotation');
  await user.press('Back');
  await user.find('heading', 'Stage 1: keeping').waitFor();
});

test('a student drags a cut, is told of a mistake, and repairs the child', async (t) => {
  const user = await visit(t, { address: `${site}#lesson=2/7`, painted: true });
  const track = await user.find('slider', 'Second cut').boundingBox();
  await user.drag(pointIn(track, 8 / 12), pointIn(track, 6 / 12));
  assert.equal(await user.find('slider', 'Second cut').inputValue(), '6');
  await gene(user, 1).click();
  await user.sees(/^No: the child has piece 7 already/);
  for (let press = 0; (await user.page.getByText(/The child is whole/).count()) === 0; press++) {
    assert.ok(press < 8);
    await gene(user, 5 + (press % 2)).click();
  }
  const order = (await user.sees(/^Child: −?\d/)).match(/\d+/g);
  assert.equal(new Set(order).size, 12);
  const name = await user.page.getByText(/^Child: height/).boundingBox();
  const pixels = await user.pixels({ boundingBox: () => ({ ...name, y: name.y - 150, height: 150 }) });
  for (const colour of partColours.slice(0, 3)) assert.ok(countColour(pixels, colour) > 100);

  await user.goTo('Exchange');
  for (const position of [1, 2]) await gene(user, position).click();
  await user.sees(/piece 7 and piece 6 change places/);
});

test('a landing is called before the piece is placed', async (t) => {
  const user = await visit(t, { address: `${site}#lesson=1/4` });
  const call = (line) => user.page.getByRole('button', { name: new RegExp(`^Line ${line}:`) }).click();
  await call('A');
  await user.sees(/^Right\. On which line will piece 6 /);
  await call('A');
  await user.sees(/^No: a lower line took it/);
});
