// Calls that a program without types may make.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pack, RefusedInput } from '../../dist/node.mjs';

const strip = { width: 1000, steps: 1 };

test('a call takes its arguments as they are when it is made', async () => {
  const [part, options] = [
    { width: 600, height: 400 },
    { ...strip, rotate: false },
  ];
  const first = pack([part], options);
  [part.height, options.width] = [300, 1500];
  const second = pack([part], options);
  const sizeOf = async (call) => (await call).layout.sheets.map(({ width, height }) => [width, height])[0];
  assert.deepEqual(
    [await sizeOf(first), await sizeOf(second)],
    [
      [1000, 400],
      [1500, 300],
    ],
  );
});

test('false is no band, and the text "false" switches nothing on', async () => {
  const edges = { left: true, right: false, top: false, bottom: null };
  const { layout } = await pack([{ width: 400, height: 600, edges }], {
    ...strip,
    band: 2,
    rotate: 'No',
    guillotine: 'false',
  });
  const [{ parts, cuts }] = layout.sheets;
  assert.deepEqual([parts[0].width, parts[0].height, cuts], [398, 600, undefined]);
  assert.deepEqual(layout.banding, [{ name: 'band', length: 600 }]);
});

test('an option of the wrong shape is refused by its name', async () => {
  const wrong = {
    bars: { length: 3 },
    quoteLines: [3],
    answers: 'a=b',
    signal: new AbortController(),
    onProgress: 5,
    band: new Map(),
  };
  for (const [name, value] of Object.entries(wrong)) {
    const isRefusal = (error) => error instanceof RefusedInput && error.message.startsWith(`${name} must be`);
    await assert.rejects(pack('6x4', { ...strip, [name]: value }), isRefusal);
  }
  await assert.rejects(pack(new Array(2), strip), /part 1 is not an object/);
  await assert.rejects(pack('6x4', { ...strip, quoteLines: [{ price: 40 }] }), RefusedInput);
  const { notes } = await pack('6x4', { ...strip, quoteLines: [{ what: 'Hours', qty: 3, price: 40 }] });
  assert.match(notes.join(), /no member "qty"/);
});

test("an object's label keeps an apostrophe that a CSV file would have added", async () => {
  const { layout } = await pack([{ width: 4, height: 6, label: "'=q" }], strip);
  assert.equal(layout.sheets[0].parts[0].label, "'=q");
});
