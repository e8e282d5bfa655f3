import { createRequire } from 'node:module';
import type * as Guillotine from 'guillotine-packer/dist/types/guillotine-packer.js';
import type * as MaxRects from 'maxrects-packer';
import { piecesOf, type BenchJob } from './jobs.ts';

// Neither package's main file loads as the kind of module that it says it is.
const maxRectsFile = 'maxrects-packer/dist/maxrects-packer.mjs';
const { MaxRectsPacker } = (await import(maxRectsFile)) as typeof MaxRects;
const { packer } = createRequire(import.meta.url)('guillotine-packer') as typeof Guillotine;

export function maxRectsSheets(job: BenchJob, height: number): number {
  const sheets = new MaxRectsPacker(job.width, height, 0, {
    smart: false,
    pot: false,
    square: false,
    allowRotation: true,
  });
  sheets.addArray(piecesOf(job) as Parameters<typeof sheets.addArray>[0]);
  return sheets.bins.some((bin) => bin.height > height || bin.width > job.width) ? Infinity : sheets.bins.length;
}

/** The least height at which one sheet is enough, by bisection. */
export function maxRectsHeight(job: BenchJob): number {
  let low = 0;
  let high = piecesOf(job).reduce((sum, { width, height }) => sum + Math.max(width, height), 0);
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (maxRectsSheets(job, middle) === 1) high = middle;
    else low = middle;
  }
  return high;
}

/** The best of all its rules. */
export function guillotineSheets(job: BenchJob, binHeight: number): number {
  return packer({ binWidth: job.width, binHeight, items: piecesOf(job) }, { allowRotation: true })?.length ?? Infinity;
}
