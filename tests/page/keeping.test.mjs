import assert from 'node:assert/strict';
import { test } from 'node:test';
import jsQr from 'jsqr';
import { PNG } from 'pngjs';
import { countColour, visit } from '../support/page.mjs';
import { workbook } from '../support/workbook.mjs';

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
  assert.equal(await user.find('textbox', 'Length of row 1').inputValue(), '60.5');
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
    drawn.add((await user.pixels(user.find('textbox', 'Name of row 1'))).data.toString('base64'));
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
