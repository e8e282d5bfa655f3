import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import jsQr from 'jsqr';
import { PNG } from 'pngjs';
import { countColour, site, User, visit } from '../support/page.mjs';
import { workbook } from '../support/workbook.mjs';

const width = (user) => user.find('textbox', 'Strip width').inputValue();

test('the reading of a list is shown, and can be corrected', async (t) => {
  const user = await visit(t);
  await user.upload(
    'teile.csv',
    Buffer.from('Name;Länge (cm);Breite (cm);Fächer\nTür;60,5;40;3\nleer;0;0;1\n', 'latin1'),
  );
  await user.status(/3 pieces/);
  await user.press('Review');
  await user.sees(/line 3 is left out/);
  assert.equal(await user.find('combobox', 'Encoding').inputValue(), 'windows-1252 (found)');
  assert.equal(await user.find('combobox', 'Unit of the list').inputValue(), 'cm (found)');
  await user.find('combobox', 'Column 4').selectOption('ignore');
  await user.status(/1 piece /);
  assert.equal(await user.find('textbox', 'Height of row 1').inputValue(), '60.5');
});

test('the workbook reader loads only for a workbook', async (t) => {
  const fetched = [];
  const before = (page) => page.on('request', (request) => fetched.push(request.url()));
  const user = await visit(t, { before });
  assert.ok(!fetched.some((url) => url.includes('workbook')));
  await user.upload(
    'parts.xlsx',
    workbook({
      Parts: [
        ['Width', 'Height', 'Qty'],
        ['23 1/4"', 40, 7],
      ],
    }),
  );
  await user.status(/7 pieces/);
  assert.equal(await user.find('textbox', 'Width of row 1').inputValue(), '23 1/4"');
});

test('labels in other scripts are drawn, each its own way', async (t) => {
  const user = await visit(t, { painted: true });
  const drawn = new Set();
  for (const [count, label] of ['侧板', '门板', 'по', 'да'].entries()) {
    await user.paste(`name,w,h,qty\n${label},300,200,1\nx,1,1,${count + 1}\n`);
    await user.status(new RegExp(`${count + 2} pieces`));
    drawn.add((await user.pixels(user.find('textbox', 'Label of row 1'))).data.toString('base64'));
  }
  assert.equal(drawn.size, 4);
});

test('every format downloads', async (t) => {
  const user = await visit(t);
  for (const [name, start] of Object.entries({
    CSV: 'sheet,row',
    SVG: '<svg',
    DXF: '0\r\nSECTION',
    'Part list': 'width,height',
  })) {
    assert.ok(String(await user.download('Export', name)).startsWith(start), name);
  }
  assert.ok(countColour(PNG.sync.read(await user.download('Export', 'PNG')), 0xeedd88) > 500_000);
});

test('the QR code scans as the link, and a long link offers the file, which opens again', async (t) => {
  const user = await visit(t, { painted: true });
  await user.press('Share');
  const code = await user.pixels(user.find('img', 'QR code of the link'));
  assert.equal(jsQr(code.data, code.width, code.height)?.data, user.page.url());
  await user.paste('w,h,qty\n11,7,1500\n');
  const status = await user.status(/1500 pieces/);
  await user.press('Close');
  const file = await user.download('Share', 'Save job file');
  const other = await visit(t);
  await other.upload('job.lowline', file);
  assert.equal(await other.status(/1500 pieces/), status);
});

test('the job is there after a reload and in a new tab, and a link is one undo or one entry from it', async (t) => {
  const user = await visit(t);
  await user.press('Share');
  const link = user.page.url();
  await user.upload('mine.csv', 'w,h,qty\n60,40,5\n');
  await user.status(/ 5 pieces/);
  await user.page.reload();
  await user.status(/ 5 pieces/);
  const next = new User(await user.page.context().newPage());
  await user.page.close();
  await next.page.goto(link);
  await next.status(/59 pieces/);
  await next.press('Undo');
  await next.status(/ 5 pieces/);
  await next.press('Redo');
  await next.press('Recent');
  await next.press('mine · 5 pieces');
  await next.status(/ 5 pieces/);
});

test('a job that format 1 saved in the browser is resumed whole, at its generation', async (t) => {
  const sample = (ending) => JSON.parse(readFileSync(`tests/samples/v1-autosave.${ending}`, 'utf8'));
  const before = (page) => page.addInitScript((entries) => Object.assign(localStorage, entries), sample('storage'));
  const user = await visit(t, { before, locale: 'de-DE' });
  await user.status(/^Generation 2 · 5 pieces · height 90,25/);
  assert.equal(await user.find('textbox', 'Label of row 2').inputValue(), 'Seite');
  assert.deepEqual(await user.layout(), sample('json'));
});

test('two tabs do not overwrite each other', async (t) => {
  const one = await visit(t);
  await one.type('Strip width', '411');
  const other = new User(await one.page.context().newPage());
  await other.page.goto(site);
  assert.equal(await width(other), '411');
  await other.type('Strip width', '422');
  for (const user of [one, other]) await user.page.reload();
  assert.deepEqual([await width(one), await width(other)], ['411', '422']);
});

test('full or forbidden storage gives a notice, and the work goes on', async (t) => {
  const full = () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  };
  const forbidden = () => {
    const get = () => {
      throw new DOMException('no', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  };
  for (const fault of [full, forbidden]) {
    const user = await visit(t, { before: (page) => page.addInitScript(fault) });
    await user.type('Quantity of row 1', '5');
    await user.sees(/cannot be saved in the browser/);
    await user.status(/60 pieces/);
  }
});

test('when storage is full the oldest job gives way, and Recent deletes a job and brings it back', async (t) => {
  const user = await visit(t);
  const titles = () =>
    user.page.evaluate(() =>
      Object.keys(localStorage)
        .filter((key) => key.includes('.job.'))
        .map((key) => JSON.parse(localStorage[key]).title)
        .sort(),
    );
  await user.page.evaluate(() => {
    for (const [savedAt, title] of ['Older', 'Old'].entries())
      localStorage.setItem(`lowline.job.${title}`, JSON.stringify({ title, savedAt, file: 'x'.repeat(20_000) }));
    for (let size = 2 ** 22, key = 0; size >= 1;) {
      try {
        localStorage.setItem(String(key++), 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await user.type('Quantity of row 1', '5');
  await user.status(/60 pieces/);
  const own = "The paper's example · 60 pieces";
  assert.deepEqual(await titles(), ['Old', own]);
  await user.press('Recent');
  await user.press(`Delete ${own}`);
  assert.deepEqual(await titles(), ['Old']);
  await user.press(`Bring back ${own}`);
  assert.deepEqual(await titles(), ['Old', own]);
});
