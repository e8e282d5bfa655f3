import { RefusedInput } from '../core.ts';

const mostInflatedBytes = 128 * 2 ** 20;
const mostCells = 10_000_000;
const mostTextLength = 64 * 2 ** 20;

export function checkInflatedSize(bytes: number): void {
  if (bytes > mostInflatedBytes) throw new RefusedInput('the workbook inflates to more than the limit of 128 MB');
}

function checkCellCount(cells: number): void {
  if (cells > mostCells) throw new RefusedInput('the workbook spans more than the limit of 10 million cells');
}

export function checkTextLength(length: number): void {
  if (length > mostTextLength) throw new RefusedInput("the workbook's text is over the limit of 64 MB");
}

/** What a workbook's sheets have taken so far. Repeats, merges and shared strings let a small file ask for much. */
export class Budget {
  private cells = 0;
  private mergedCells = 0;
  private textLength = 0;

  spendCells(count: number): void {
    this.cells += count;
    checkCellCount(this.cells);
  }

  /** Only merges that overlap can cover more cells than the sheets span. */
  spendMergedCells(count: number): void {
    this.mergedCells += count;
    checkCellCount(this.mergedCells);
  }

  spendText(length: number): void {
    this.textLength += length;
    checkTextLength(this.textLength);
  }
}
