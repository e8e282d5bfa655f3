/** How long the page works on a frame while a piece is dragged, beside a frame in which the pointer only moves. */
import { execFileSync } from 'node:child_process';
import type { Page } from 'playwright-core';
import { launchChromium } from '../lib/browser.ts';
import { serveFolder } from '../lib/static_server.ts';
import { timeFrames } from './frame_times.ts';
import { randomList } from './jobs.ts';
import { printTable } from './running.ts';

const jobs = [
  ['On a strip', '--width 3000'],
  ['On a strip, guillotine', '--width 3000 --guillotine --kerf 1'],
  ['On sheets, guillotine', '--sheet 1000x1000 --guillotine --kerf 1'],
] as const;
const moves = 30;

const chosenPiece = /^(#|Piece )\d+, /;

/** Presses along a diagonal of the drawing until that chooses a piece. */
async function pointOnAPiece(page: Page): Promise<[x: number, y: number]> {
  const box = await page.getByRole('img', { name: /^The layout/ }).boundingBox();
  for (let share = 0.3; box && share < 0.8; share += 0.03) {
    const point: [number, number] = [box.x + box.width * share, box.y + box.height * (1 - share)];
    await page.mouse.click(...point, { delay: 200 });
    await page.waitForTimeout(700);
    if ((await page.getByText(chosenPiece).count()) > 0) return point;
  }
  throw new Error('no piece was found to drag');
}

/** The median and the 95th percentile, in milliseconds. */
async function framesOfStroke(page: Page, [x, y]: [number, number], held: boolean): Promise<[number, number]> {
  const before = (await page.getByText(chosenPiece).textContent()) ?? '';
  await page.mouse.move(x, y);
  if (held) await page.mouse.down();
  await page.waitForTimeout(500);
  await page.evaluate('frameTimes.length = 0');
  for (let step = 1; step <= moves; step++) {
    await page.mouse.move(x + 8 + 2 * step, y - step);
    await page.waitForTimeout(20);
  }
  const times = (await page.evaluate<number[]>('frameTimes')).sort((one, other) => one - other);
  if (held) {
    await page.mouse.up();
    // The move is either refused or made; if neither, no piece was in the hand.
    const moved = page.getByText(chosenPiece).filter({ hasNotText: before });
    await page.getByRole('alert').or(moved).first().waitFor({ timeout: 8000 });
  }
  return [times[Math.floor(times.length / 2)] ?? 0, times[Math.floor(times.length * 0.95)] ?? 0];
}

export async function printDragging(): Promise<void> {
  const { url, server } = await serveFolder('dist/site');
  const browser = await launchChromium();
  const rows: string[][] = [];
  for (const [name, options] of jobs) {
    const words = ['dist/cli.mjs', 'pack', '-', ...options.split(' '), '--steps', '20', '--format', 'link'];
    const link = execFileSync(process.execPath, words, {
      input: randomList(2000, 2000, 20, 115),
      encoding: 'utf8',
      stdio: 'pipe',
    });
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.addInitScript(timeFrames);
    await page.goto(`${url}#${link.trim().replace(/^#/, '')}`);
    await page.getByRole('status').filter({ hasText: '2000 pieces' }).waitFor();
    await page.getByRole('button', { name: 'Edit layout' }).click();
    const point = await pointOnAPiece(page);
    const [pointing] = await framesOfStroke(page, point, false);
    const [dragging, slowest] = await framesOfStroke(page, point, true);
    rows.push([name, ...[pointing, dragging, slowest, dragging / pointing].map((figure) => figure.toFixed(1))]);
    await page.close();
  }
  printTable(
    'A frame of 2,000 pieces, in ms',
    ['', 'Pointing', 'Dragging', 'Dragging, 95th percentile', 'Dragging / pointing'],
    rows,
  );
  await browser.close();
  server.close();
}
