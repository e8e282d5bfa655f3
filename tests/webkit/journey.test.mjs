import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { PNG } from 'pngjs';
import { serveFolder } from '../../scripts/lib/static_server.ts';
import { startWebKit } from '../support/webkit.mjs';

const { url: site, server } = await serveFolder('dist/site', 0, '/class/');
after(() => server.close());

test('in WebKit a student types a list, steps, packs, shares, and drags in the puzzle', async (t) => {
  const user = await startWebKit(t);
  await user.open(site);
  await user.status('Generation 0 · 59 pieces · height 395');
  await user.press('Your rectangles');
  await user.press('Paste list');
  await user.clickOn('//textarea');
  await user.keys('4 x 100x80 shelf\n200 x 40 (2)');
  await user.press('Use this list');
  const first = await user.status('Generation 0 · 6 pieces');
  await user.press('Step');
  await user.status('Generation 1 ');
  await user.press('Back');
  assert.equal(await user.status('Generation 0 '), first);
  await user.press('Pack');
  const packed = await user.status('6 pieces · height 120 · 100.00 %');
  const { data } = PNG.sync.read(Buffer.from(await user.driver.takeScreenshot(), 'base64'));
  assert.ok(data.filter((_, at) => at % 4 === 0 && data.readUIntBE(at, 3) === 0x77aadd).length > 30_000);

  await user.press('Share');
  await user.find('//*[@role = "dialog"]');
  const link = await user.driver.getCurrentUrl();
  const friend = await startWebKit(t);
  await friend.open(link);
  assert.equal(await friend.status('6 pieces'), packed);

  await friend.open(`${site}#lesson=0`);
  const piece = await friend.pointIn('//button[. = "Piece 1: 5 × 10"]', 0.5, 0.5);
  const strip = '//*[starts-with(@aria-label, "Your strip")]';
  const [midway, target] = [await friend.pointIn(strip, 0.5, 0.5), await friend.pointIn(strip, 0.9, 0.3)];
  await friend.driver.actions().move(piece).press().pause(300).move(midway).move(target).pause(300).release().perform();
  await friend.find('//button[. = "Piece 1: 5 × 10, at x 15, y 0"]');
});

test('in WebKit a joiner types parts, packs, previews the report, and finds the job again', async (t) => {
  const user = await startWebKit(t);
  await user.open(`${site}#cut`);
  await user.type('Length of row 1', '700\t400\t2\n900\t500\t1\n');
  await user.press('2440 × 1220 mm');
  await user.status('3 pieces · 1 sheet');
  await user.idle();
  await user.press('Output');
  await user.find('//iframe[contains(@srcdoc, "Sheets to buy")]');
  await user.driver.sleep(1500);
  await user.press('At the saw');
  await user.press('Next cut');
  const cut = await user.status('Cut 2 of');
  await user.driver.navigate().refresh();
  assert.equal(await user.status('Cut 2 of'), cut);

  await user.press('Leave the saw');
  await user.sees('Saved');
  await user.driver.switchTo().newWindow('tab');
  await user.driver.get(site);
  await user.status('3 pieces · 1 sheet');
});

test("in WebKit a lesson opens in a narrow window, and the first release's link opens", async (t) => {
  const user = await startWebKit(t, { width: 390, height: 760 });
  await user.open(`${site}#lesson=2`);
  await user.status('Generation 1 · 12 pieces');
  const fragment = readFileSync('tests/samples/v1-genetic.link', 'utf8').trim().replace(/^.*#/, '');
  await user.open(`${site}#${fragment}`);
  assert.equal(await user.status('Generation'), 'Generation 9 · 6 pieces · height 6 · 100.00 %');
});
