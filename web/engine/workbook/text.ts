/** Writes sheets as the text that core/formats/lists/read_list.hpp describes. */
import type { Bytes } from '../core.ts';
import { withoutControls } from './cell.ts';
import { checkTextLength, type Budget } from './limits.ts';
import type { Area, Sheet } from './sheet.ts';

const marks = { hidden: '\x11', continued: '\x12', struck: '\x13' };

/** What a row has of its own, before merged cells above it give it more. A byte, as rows may be millions. */
const Own = { nothing: 0, struck: 1, words: 2, number: 3 };

function mergesWithin(sheet: Sheet): Area[] {
  return sheet.merges
    .filter(({ top, left }) => top < sheet.height && left < sheet.width)
    .map((area) => ({
      ...area,
      bottom: Math.min(area.bottom, sheet.height),
      right: Math.min(area.right, sheet.width),
    }));
}

/** Cells under a merge can keep the values that they had before it, which nobody sees. */
function clearCovered(sheet: Sheet, { top, left, bottom, right }: Area): void {
  for (let column = left; column < right; column++) {
    for (let row = column === left ? top + 1 : top; row < bottom; row++) sheet.clear(row, column);
  }
}

function ownContent(sheet: Sheet, row: number): number {
  const filled = sheet.row(row).filter((cell) => cell !== undefined);
  if (filled.length === 0) return Own.nothing;
  if (filled.every((cell) => cell.struck)) return Own.struck;
  return filled.some((cell) => cell.isNumber) ? Own.number : Own.words;
}

function repeatDownwards(sheet: Sheet, { top, left, bottom }: Area, own: Uint8Array): void {
  const cell = sheet.get(top, left);
  if (!cell) return;
  for (let row = top + 1; row < bottom; row++) {
    if (own[row] !== Own.nothing) sheet.set(row, left, cell);
  }
}

function rowLine(sheet: Sheet, row: number, own: number): string {
  if (own === Own.nothing) return '';
  const cells = sheet.row(row);
  const text = cells.map((cell) => cell?.written ?? '').join('\t');
  if (sheet.isRowHidden(row)) return marks.hidden + text;
  if (own === Own.struck) return marks.struck + text;
  return own === Own.words && cells.some((cell) => cell?.isNumber) ? marks.continued + text : text;
}

function sheetText(sheet: Sheet, budget: Budget): string {
  const merges = mergesWithin(sheet);
  for (const area of merges) {
    budget.spendMergedCells((area.bottom - area.top) * (area.right - area.left));
    clearCovered(sheet, area);
  }
  const own = new Uint8Array(sheet.height).map((_, row) => ownContent(sheet, row));
  for (const area of merges) repeatDownwards(sheet, area, own);
  const lines = [`\f${withoutControls(sheet.name)}${sheet.hidden ? '\thidden' : ''}`];
  const height = [...own].map((content) => content !== Own.nothing).lastIndexOf(true) + 1;
  own.subarray(0, height).forEach((content, row) => lines.push(rowLine(sheet, row, content)));
  return lines.join('\n');
}

export function writeSheets(sheets: Sheet[], budget: Budget): Bytes {
  const texts = sheets.map((sheet) => sheetText(sheet, budget));
  const bytes = new TextEncoder().encode(['lowline workbook', ...texts].join('\n'));
  checkTextLength(bytes.length);
  return bytes;
}
