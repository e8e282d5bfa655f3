// A program as it was written against the package of 19dbae8, with every option of that time. It never changes.
import { openLink, pack, readParts, RefusedInput } from 'lowline';
import type { Box, Format, Layout, List, Packed, PackOptions, PartInput, PartList, Unit } from 'lowline';

const parts: PartInput[] = [{ width: 30, height: 20, quantity: 4, label: 'door', material: 'oak', rotate: false }];
const unit: Unit = 'mm';
const options: PackOptions = {
  sheets: [{ width: 70, height: 50, count: 2 }],
  kerf: 2,
  trim: 1,
  rotate: true,
  guillotine: true,
  stages: 2,
  unit,
  method: 'best',
  steps: 2,
  seed: 3,
  workers: 1,
  signal: new AbortController().signal,
};
const lists: List[] = [parts, 'width,height,quantity\n30,20,4', new TextEncoder().encode('4 x 30x20')];
const read: PartList[] = await Promise.all(lists.map(readParts));

const packed: Packed = await pack(read[0]?.parts ?? [], options);
const format: Format = 'link';
const layout: Layout = (await openLink(await packed.render(format))).layout;
const boxes: Box[] = layout.sheets.flatMap((sheet) => sheet.parts);
const fromStock = await pack(parts, { stock: 'width,height,count\n70,50,2', seconds: 0.05 });
const refused = await pack('', { width: 60 }).catch((error: unknown) => error instanceof RefusedInput);

const quantities = read.map((list) => list.parts[0]?.quantity);
console.log(JSON.stringify([quantities, boxes.length, fromStock.layout.unplaced, packed.notes, refused]));
