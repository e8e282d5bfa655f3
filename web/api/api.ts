import { RefusedInput, type Bytes, type OptionList } from '../engine/core.ts';
import { packDocument, readList, readStock } from '../engine/packer.ts';
import type { Pool } from '../engine/pool.ts';
import type * as Api from './lowline.js';

const decode = (bytes: Bytes): string => new TextDecoder().decode(bytes);

function bytesOf(list: Api.List): Bytes {
  if (list instanceof Uint8Array) return new Uint8Array(list);
  if (typeof list === 'string') return new TextEncoder().encode(list);
  const quoted = (text: string = ''): string => `"${text.replaceAll('"', '""')}"`;
  const rows = list.map(({ width, height, quantity = 1, label, material, rotate = true }) =>
    [quoted(`${width}`), quoted(`${height}`), quantity, quoted(label), quoted(material), rotate].join(),
  );
  return bytesOf(['width,height,quantity,label,material,rotate', ...rows].join('\n'));
}

function readingOptions(list: Api.List): OptionList {
  return Array.isArray(list) ? [['decimal', 'point']] : [];
}

function optionList(options: Api.PackOptions): OptionList {
  const { sheets = [], stock, rotate, guillotine, seconds, steps, workers } = options;
  if ([options.width, sheets[0], stock].filter((given) => given !== undefined).length !== 1) {
    throw new RefusedInput('give one of width, sheets and stock');
  }
  if (!((seconds ?? 0) >= 0 && Number.isFinite(seconds ?? 0)))
    throw new RefusedInput('seconds must be a number of 0 or more');
  if (!Number.isInteger(steps ?? 0) || (steps ?? 0) < 0)
    throw new RefusedInput('steps must be a whole number of 0 or more');
  if (!Number.isInteger(workers ?? 1) || (workers ?? 1) < 1 || (workers ?? 1) > 64)
    throw new RefusedInput('workers must be from 1 to 64');
  const list: OptionList = sheets.map(({ width, height, count }) => [
    'sheet',
    [width, height, count ?? []].flat().join('x'),
  ]);
  for (const name of ['width', 'kerf', 'trim', 'stages', 'unit', 'method', 'seed'] as const) {
    if (options[name] !== undefined) list.push([name, String(options[name])]);
  }
  if (rotate === false) list.push(['no-rotate', '']);
  if (guillotine) list.push(['guillotine', '']);
  return list;
}

/** Each call has workers of its own and ends them, so there is nothing for the caller to close. */
export function createApi(makePool: () => Promise<Pool>): Omit<typeof Api, 'RefusedInput'> {
  const withPool = async <Result>(work: (pool: Pool) => Promise<Result>): Promise<Result> => {
    const pool = await makePool();
    return work(pool).finally(() => pool.close());
  };
  const packed = async (pool: Pool, document: Bytes, notes: string[]): Promise<Api.Packed> => ({
    layout: JSON.parse(decode(await pool.call('render', document, 'json'))) as Api.Layout,
    notes,
    render: (format) => withPool(async (later) => decode(await later.call('render', document, format))),
  });
  return {
    readParts: (list) =>
      withPool(
        async (pool) =>
          JSON.parse(
            decode(await pool.call('listJson', await readList(pool, bytesOf(list), readingOptions(list)))),
          ) as Api.PartList,
      ),
    pack: (list, options) =>
      withPool(async (pool) => {
        const given = optionList(options);
        const parts = await readList(pool, bytesOf(list), [...given, ...readingOptions(list)]);
        const stock = options.stock === undefined ? null : await readStock(pool, bytesOf(options.stock));
        const notes = [...(await pool.call('listNotes', parts)), ...(stock ? await pool.call('listNotes', stock) : [])];
        return packed(
          pool,
          await packDocument(pool, await pool.call('makeDocument', parts, stock, given), options),
          notes,
        );
      }),
    openLink: (link) => withPool(async (pool) => packed(pool, await pool.call('openDocument', bytesOf(link)), [])),
  };
}
