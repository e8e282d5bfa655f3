/** How long the page works on a frame while the view Breeding plays, beside the view Layout of the same run. */
import { launchChromium } from '../lib/browser.ts';
import { serveFolder } from '../lib/static_server.ts';
import { timeFrames } from './frame_times.ts';
import { printTable } from './running.ts';

const seconds = 10;

export async function printBreeding(): Promise<void> {
  const { url, server } = await serveFolder('dist/site');
  const browser = await launchChromium();
  const rows: string[][] = [];
  for (const view of ['Layout', 'Breeding']) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addInitScript(timeFrames);
    await page.goto(url);
    await page.getByRole('status').filter({ hasText: 'Generation 0' }).waitFor();
    await page.getByRole('tab', { name: view }).click();
    await page.getByRole('button', { name: 'Play' }).click();
    await page.evaluate('frameTimes.length = 0');
    await page.waitForTimeout(seconds * 1000);
    const times = (await page.evaluate<number[]>('frameTimes')).sort((one, other) => one - other);
    const at = (share: number): string => (times[Math.floor(times.length * share)] ?? 0).toFixed(1);
    rows.push([view, at(0.5), at(0.95), (times.length / seconds).toFixed(0)]);
    await page.close();
  }
  printTable(
    "A frame of the paper's example in play, in ms",
    ['', 'Median', '95th percentile', 'Frames a second'],
    rows,
  );
  await browser.close();
  server.close();
}
