import { unzipSync, zipSync, type Unzipped } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { messageOf, RefusedInput, type Bytes } from './core.ts';

const mostInflatedBytes = 128 * 2 ** 20;
const mostCells = 10_000_000;
const mostTextLength = 64 * 2 ** 20;

/** fflate fills no more than the size that an entry declares, so the sum of those bounds the memory. */
function inflate(file: Bytes): Unzipped {
  const isXml = (name: string): boolean => /\.(xml|rels)$/.test(name);
  let size = 0;
  unzipSync(file, {
    filter: (entry) => {
      if (isXml(entry.name)) size += Math.max(entry.originalSize, entry.size);
      return false;
    },
  });
  if (size > mostInflatedBytes) throw new RefusedInput('the workbook inflates to more than the limit of 128 MB');
  return unzipSync(file, { filter: ({ name }) => isXml(name) });
}

/** One cell in a far corner would make the reader fill in all the others. */
function checkExtent(entries: Unzipped): void {
  let cells = 0;
  for (const content of Object.values(entries)) {
    let [columns, rows] = [1, 0];
    for (const [, letters = '', digits] of new TextDecoder()
      .decode(content)
      .matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["']/g)) {
      columns = Math.max(
        columns,
        [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
      );
      rows = Math.max(rows, Number(digits));
    }
    cells += columns * rows;
  }
  if (cells > mostCells) throw new RefusedInput('the workbook spans more than the limit of 10 million cells');
}

function cellText(cell: unknown): string {
  // A number's point is decimal for certain, which a fourth digit tells the list reader.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15))).replace(/\.\d{3}$/, '$&0');
  if (cell instanceof Date) return `date ${cell.toISOString().slice(0, 10)}`;
  if (typeof cell === 'boolean') return String(cell);
  // Line breaks become spaces, so that line numbers stay row numbers.
  return typeof cell === 'string' ? `"${cell.replace(/[\r\n\f]+/g, ' ').replaceAll('"', '""')}"` : '';
}

/** An .xlsx file as the text that core/formats/lists/read_list.hpp describes. */
export async function workbookText(file: Bytes): Promise<Bytes> {
  try {
    const entries = inflate(file);
    if (!entries['xl/workbook.xml'])
      throw new RefusedInput('this is a zip file, but no .xlsx workbook: save it as .xlsx or CSV');
    checkExtent(entries);
    const lines = ['lowline workbook'];
    let length = 0;
    // Stored, so that the reader inflates nothing that was not counted.
    for (const { sheet, data } of await readWorkbook(zipSync(entries, { level: 0 }).slice().buffer)) {
      lines.push(`\f${sheet}`);
      for (const row of data) {
        const cells = row.map((cell) => {
          // Cells share their strings, so a small file can hold a huge text.
          length += typeof cell === 'string' ? cell.length : 1;
          if (length > mostTextLength) throw new RefusedInput("the workbook's text is over the limit of 64 MB");
          return cellText(cell);
        });
        lines.push(cells.join('\t'));
      }
    }
    return new TextEncoder().encode(lines.join('\n'));
  } catch (error) {
    throw error instanceof RefusedInput ? error : new RefusedInput(`the workbook is damaged: ${messageOf(error)}`);
  }
}
