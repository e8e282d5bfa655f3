import type { Bytes } from '../engine/core.ts';
import { packDocument, readList, readStock } from '../engine/packer.ts';
import type { Pool } from '../engine/pool.ts';
import { renderDocument } from '../engine/rendering.ts';
import { PackerFailure } from './failure.ts';
import { bytesOf, type AnyList } from './lists.ts';
import type * as Api from './lowline.js';
import { checkPackOptions, checkSheetNumber } from './options.ts';
import { requestOf, type Request } from './request.ts';

/** A CSV keeps its byte order mark, which tells a spreadsheet that it is UTF-8. */
const decode = (bytes: Bytes): string => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

function readParts(pool: Pool, { parts, coreOptions }: Request): Promise<Bytes> {
  return Array.isArray(parts) ? pool.call('readObjects', parts, coreOptions) : readList(pool, parts, coreOptions);
}

/** Each call has workers of its own and ends them, so there is nothing for the caller to close. */
export function createApi(makePool: () => Promise<Pool>): Pick<typeof Api, 'readParts' | 'pack' | 'openLink'> {
  /** Rejects if any worker failed, even one that was replaced. `salvage` says what of the result the failure keeps. */
  async function withPool<Result>(
    work: (pool: Pool) => Promise<Result>,
    salvage?: (result: Result) => Api.Packed,
  ): Promise<Result> {
    const pool = await makePool();
    const [outcome] = await Promise.allSettled([work(pool)]);
    pool.close();
    if (pool.failure !== undefined) {
      const failure = new PackerFailure(pool.failure);
      if (outcome.status === 'fulfilled') failure.packed = salvage?.(outcome.value);
      else failure.cause = outcome.reason;
      throw failure;
    }
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }

  async function packed(
    pool: Pool,
    document: Bytes,
    notes: string[],
    doubts: Api.Doubt[],
    onlySheet?: number,
  ): Promise<Api.Packed> {
    const renderText = (format: string, sheet: number | undefined): Promise<string> =>
      withPool(async (later) => {
        checkSheetNumber(sheet);
        return decode(await later.call('render', document, format, sheet ?? 0));
      });
    return {
      layout: JSON.parse(decode(await pool.call('render', document, 'json'))) as Api.Layout,
      notes,
      doubts,
      render: (format) => renderText(String(format), /^(svg|dxf|csv)/.test(String(format)) ? onlySheet : undefined),
      renderSheet: (format, sheet) => renderText(String(format), sheet),
      zip: (format) => withPool((later) => renderDocument(later, document, `${String(format)}-zip`)),
    };
  }

  async function partList(pool: Pool, request: Request): Promise<Api.PartList> {
    const read = JSON.parse(decode(await pool.call('listJson', await readParts(pool, request)))) as Api.PartList;
    read.notes.push(...request.notes);
    return read;
  }

  async function pack(pool: Pool, request: Request): Promise<Api.Packed> {
    const { options, coreOptions } = request;
    const parts = await readParts(pool, request);
    const stock = request.stock && (await readStock(pool, request.stock, coreOptions));
    const findings = [
      await pool.call('listFindings', parts),
      ...(stock ? [await pool.call('listFindings', stock)] : []),
    ];
    const doubts = findings.flatMap((found) => JSON.parse(found.doubtsJson) as Api.Doubt[]);
    const document = await pool.call('makeDocument', parts, stock, coreOptions);
    const notes = [
      ...findings.flatMap((found) => found.notes),
      ...request.notes,
      ...(await pool.call('optionNotes', document, coreOptions)),
    ];
    return packed(pool, await packDocument(pool, document, options), notes, doubts, options.onlySheet);
  }

  /** A link keeps a doubt's question, but not the list that could answer it. */
  async function openLink(pool: Pool, link: Bytes): Promise<Api.Packed> {
    const document = await pool.call('openDocument', link);
    const { questions } = await pool.call('describe', document);
    const notes = questions.map((question) => `a question about the list is open: ${question}`);
    return packed(pool, document, notes, []);
  }

  return {
    // As the callback of `map`, it is handed an index in place of the options.
    readParts: async (list: AnyList, options?: Api.ReadOptions): Promise<Api.PartList> => {
      const request = requestOf(list, typeof options === 'object' ? (options ?? {}) : {});
      return withPool((pool) => partList(pool, request));
    },
    pack: async (list, options): Promise<Api.Packed> => {
      const request = requestOf(list, options ?? {});
      checkPackOptions(request.options);
      return withPool(
        (pool) => pack(pool, request),
        (result) => result,
      );
    },
    openLink: async (link): Promise<Api.Packed> => {
      const bytes = bytesOf(link, 'a link as text');
      return withPool((pool) => openLink(pool, bytes));
    },
  };
}
