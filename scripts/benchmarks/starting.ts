/** How long the page takes to show its job, with one saved job and with 500 that have all been cut. */
import type { BrowserContext, Page } from 'playwright-core';
import { launchChromium } from '../lib/browser.ts';
import { serveFolder } from '../lib/static_server.ts';
import { printTable } from './running.ts';

const starts = 15;

// As text, since the TypeScript loader adds helpers to functions that the page would lack.
const noteStart = `window.started = new Promise((done) => new MutationObserver(() => {
  if (document.querySelector('[role=status]')?.textContent.includes('pieces')) done(performance.now());
}).observe(document, { subtree: true, childList: true, characterData: true }));`;

/** Copies each job and each booking under other keys. */
const multiply = (copies: number): string => `new Promise((done) => {
  indexedDB.open('lowline').onsuccess = ({ target }) => {
    const transaction = target.result.transaction(['heads', 'bodies'], 'readwrite');
    const [heads, bodies] = ['heads', 'bodies'].map((name) => transaction.objectStore(name));
    const [records, contents] = [heads.getAll(), bodies.getAll()];
    contents.onsuccess = () => records.result.forEach((record, at) => {
      for (let copy = 1; copy < ${copies} && /^job\\/|\\.sheet\\./.test(record.key); copy++) {
        const key = record.key.replace('/', '/' + copy);
        heads.put({ ...record, key });
        bodies.put(contents.result[at], key);
      }
    });
    transaction.oncomplete = () => done();
  };
})`;

async function cutKitchen(page: Page): Promise<void> {
  const press = (name: string): Promise<void> => page.getByRole('button', { name, exact: true }).click();
  await page.getByRole('tab', { name: 'Cut' }).click();
  await press('Paste list');
  await page
    .getByRole('textbox', { name: 'List' })
    .fill('Length (mm),Width (mm),Qty\n720,560,16\n564,500,12\n716,396,9\n');
  for (const name of ['Use this list', '2440 × 1220 mm']) await press(name);
  await page.getByRole('tab', { name: 'Output' }).click();
  await press('Mark as cut');
  await page.getByText(/^Saved$/).waitFor({ state: 'attached' });
}

async function millisecondsToStart(context: BrowserContext, url: string): Promise<number> {
  const page = await context.newPage();
  await page.goto(url);
  const startedAt = await page.evaluate<number>('window.started');
  await page.close();
  return startedAt;
}

export async function printStarting(): Promise<void> {
  const { url, server } = await serveFolder('dist/site');
  const browser = await launchChromium();
  const shops: { jobs: number; context: BrowserContext; times: number[] }[] = [];
  for (const jobs of [1, 500]) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'block' });
    await context.addInitScript(noteStart);
    const page = await context.newPage();
    await page.goto(url);
    await cutKitchen(page);
    await page.evaluate(multiply(jobs));
    await page.close();
    shops.push({ jobs, context, times: [] });
  }
  // In turns, so that a busy moment of the machine does not fall on one side alone.
  for (let start = 0; start < starts; start++) {
    for (const { context, times } of shops) times.push(await millisecondsToStart(context, url));
  }
  const medians = shops.map(({ times }) => times.sort((one, other) => one - other)[starts >> 1] ?? NaN);
  printTable(
    'Starting the page',
    ['Saved jobs', 'Milliseconds', 'Ratio'],
    shops.map(({ jobs }, at) => [
      jobs,
      Math.round(medians[at] ?? NaN),
      ((medians[at] ?? NaN) / (medians[0] ?? NaN)).toFixed(2),
    ]),
  );
  await browser.close();
  server.close();
}
