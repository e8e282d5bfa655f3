import assert from 'node:assert/strict';
import { test } from 'node:test';
import { countColour, inFull, visit } from '../support/page.mjs';

const list = 'label,width,height,quantity\nshelf,60,40,3\ndoor,45.5,30,4\nrail,80,10,2\n';

test('paste, step, go back, pack, export, share, and open the link elsewhere', async (t) => {
  const user = await visit(t, inFull);
  await user.status(/^Generation 0 · 59 pieces/);
  await user.paste(list);
  await user.status(/ 9 pieces · height/);
  await user.type('Strip width', '130');
  await user.press('Step');
  const first = await user.status(/^Generation 1 · 9 pieces/);
  await user.press('Step');
  await user.status(/^Generation 2 /);
  await user.press('Back');
  assert.equal(await user.status(/^Generation 1 /), first);

  await user.press('Pack');
  await user.idle();
  const layout = await user.layout();
  assert.deepEqual([layout.sheets[0].width, layout.sheets[0].parts.length], [130, 9]);

  // The rows' colours cover the canvas in proportion to their areas.
  const pixels = await user.pixels(user.picture);
  const [shelves, doors, rails] = [0x77aadd, 0xee8866, 0xeedd88].map((colour) => countColour(pixels, colour));
  assert.ok(shelves > 30_000);
  assert.ok(Math.abs(doors / shelves - 5460 / 7200) < 0.05 && Math.abs(rails / shelves - 1600 / 7200) < 0.05);

  await user.press('Share');
  await user.sees(/on the clipboard/);
  const address = await user.page.evaluate(() => navigator.clipboard.readText());
  assert.equal(address, user.page.url());
  const other = await visit(t, { address });
  assert.equal(await other.status(), await user.status());
  assert.deepEqual(await other.layout(), layout);
});

test('a link opens on its generation, and steps on from there', async (t) => {
  const user = await visit(t);
  await user.press('Play');
  await user.status(/^Generation ([5-9]|\d\d+) /);
  await user.press('Pause');
  await user.press('Share');
  const other = await visit(t, { address: user.page.url() });
  const status = await other.status();
  assert.equal(status, await user.status());
  const next = new RegExp(`^Generation ${Number(status.split(' ')[1]) + 1} `);
  await user.press('Step');
  await other.press('Step');
  assert.equal(await other.status(next), await user.status(next));
});

test('the table adds, refuses, deletes and undoes', async (t) => {
  const user = await visit(t);
  await user.press('Your rectangles');
  await user.press('Add a rectangle');
  for (const key of ['1', '2', 'Tab', '3', '4', 'Enter']) await user.page.keyboard.press(key);
  await user.status(/60 pieces/);
  await user.type('Quantity of row 21', '2.5');
  await user.alert(/row 21, quantity: "2.5" is not a whole number/);
  assert.equal(await user.find('textbox', 'Quantity of row 21').inputValue(), '2.5');
  await user.press('Delete row 21');
  await user.status(/59 pieces/);
  await user.page.keyboard.press('ControlOrMeta+Z');
  await user.status(/60 pieces/);
});

test('lists arrive by file and by drop, and a bad one changes nothing', async (t) => {
  const user = await visit(t);
  await user.upload(
    'closet.csv',
    'Qty,Width (in),Length (in),Area (sq in)\n2,14,48,1344\n1,3.5,55,192.5\n1,500,500,1\n',
  );
  await user.press('96 × 48 in');
  await user.status(/3 pieces.*1 unplaced/);
  await user.sees(/^Unplaced: row 3/);
  const dataTransfer = await user.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['width,height\n10,20\n45O,30\n'], 'bad.csv'));
    return transfer;
  });
  await user.page.dispatchEvent('canvas', 'drop', { dataTransfer });
  await user.alert(/line 3, width: "45O"/);
  await user.status(/3 pieces/);
});

test('factors that do not sum to 1 are refused until they do', async (t) => {
  const user = await visit(t);
  await user.press('Settings');
  await user.type('Selection in stage 1', '0.7');
  await user.alert(/must sum to 1/);
  await user.type('Crossover in stage 1', '0.2');
  await user.find('alert').waitFor({ state: 'detached' });
  assert.equal(await user.find('textbox', 'Selection in stage 1').inputValue(), '0.7');
});

test('fields copy and paste, and the browser keeps its shortcuts', async (t) => {
  const user = await visit(t);
  await user.takeExampleToCut();
  await user.find('textbox', 'Width of row 1').click();
  for (const key of ['A', 'C']) await user.page.keyboard.press(`ControlOrMeta+${key}`);
  await user.find('textbox', 'Name of row 2').click();
  await user.page.keyboard.press('ControlOrMeta+V');
  assert.equal(await user.find('textbox', 'Name of row 2').inputValue(), '25');
  const cancelled = await user.page.evaluate(() =>
    [{ key: 'F5' }, { key: 'l', ctrlKey: true }, { key: '+', ctrlKey: true }].filter(
      (key) => !document.body.dispatchEvent(new KeyboardEvent('keydown', { ...key, bubbles: true, cancelable: true })),
    ),
  );
  assert.deepEqual(cancelled, []);
});

test('the layout zooms with the wheel, and an idle page asks for no frames', async (t) => {
  const before = (page) =>
    page.addInitScript(() => {
      const request = requestAnimationFrame;
      window.waitingFrames = 0;
      window.requestAnimationFrame = (callback) => {
        window.waitingFrames++;
        return request((time) => {
          callback(time);
          window.waitingFrames--;
        });
      };
    });
  const user = await visit(t, { before, painted: true });
  await user.picture.hover({ force: true });
  await user.page.mouse.wheel(0, -300);
  await user.page.waitForFunction(() => window.waitingFrames === 0, null, { polling: 50 });
  assert.equal(await user.find('button', 'Zoom out').isEnabled(), true);
  await user.press('Fit to view');
  assert.equal(await user.find('button', 'Zoom out').count(), 0);
});

test('Stop ends a long run, and keeps the generation reached', async (t) => {
  const user = await visit(t);
  await user.paste('width,height,quantity\n11,7,900\n13,17,900\n');
  await user.status(/1800 pieces/);
  await user.press('Settings');
  await user.type('Generations', '10000');
  await user.press('Settings, 1 changed');
  await user.press('To the end');
  await user.status(/^Generation [1-9]/);
  await user.press('Stop');
  await user.idle();
  assert.doesNotMatch(await user.status(), /Generation 10000/);
});
