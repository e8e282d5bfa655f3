import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { site, visit } from '../support/page.mjs';

const withoutWebGl = (page) =>
  page.addInitScript(() => {
    const real = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') && location.search ? null : real.call(this, kind, ...rest);
    };
  });

test('without WebGL, a plain page reads a list, asks, packs and reports; the job is there when it returns', async (t) => {
  const user = await visit(t, { before: withoutWebGl });
  await user.press('Your rectangles');
  await user.type('Quantity of row 1', '9');
  await user.status(/64 pieces/);
  await user.page.goto(`${site}?without`);
  await user.sees(/WebGL 2/);
  await user.find('textbox', 'Parts').fill('width,height\n3,x4y\n');
  await user.find('textbox', "Sheet, or a strip's width").fill('1200x400');
  await user.press('Pack');
  await user.alert(/line 2/);
  await user.find('textbox', 'Parts').fill('Label,Width,Height,Lots\n<b>Shelf</b>,600,400,3\nDoor,1200,400,2\n');
  await user.press('Pack');
  await user.status(/^5 pieces.*a question is open/);
  await user.page.getByLabel(/"Lots"/).selectOption('column-4=ignore');
  await user.press('Pack');
  assert.doesNotMatch(await user.status(/^2 pieces · 2 sheets/), /question/);
  assert.ok(await user.find('img', 'The layout').evaluate((image) => image.decode().then(() => image.naturalWidth)));
  assert.match(String(await user.download('Save the report')), /&#60;b&#62;Shelf/);
  await user.page.goto(site);
  await user.status(/64 pieces/);
});

test('without WebGL, a link still shows its layout', async (t) => {
  const fragment = readFileSync('tests/samples/v1-strip.link', 'utf8').trim().replace(/^.*#/, '');
  const user = await visit(t, { before: withoutWebGl, address: `${site}?without#${fragment}` });
  await user.find('img', 'The layout').waitFor();
});

test('a browser that cannot run the WebAssembly is told which can', async (t) => {
  const before = (page) => page.addInitScript(() => (WebAssembly.validate = () => false));
  await (await visit(t, { before, wait: false })).alert(/cannot run Lowline.*Safari 16\.4/);
});

test('a device with many cores and little memory starts few workers', async (t) => {
  const before = (page) =>
    page.addInitScript(() =>
      Object.defineProperties(navigator, { hardwareConcurrency: { value: 64 }, deviceMemory: { value: 1 } }),
    );
  const user = await visit(t, { before });
  await user.press('Pack');
  await user.status(/^59 pieces/);
  // Two search, and one holds the genetic run.
  assert.equal(user.page.workers().length, 3);
});
