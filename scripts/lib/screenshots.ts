import { writeFile } from 'node:fs/promises';
import { animationOf } from './animation.ts';
import { launchChromium } from './browser.ts';
import { serveFolder } from './static_server.ts';

const { url, server } = await serveFolder('dist/site');
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, reducedMotion: 'reduce' });
const press = (name: string | RegExp, role: 'button' | 'tab' = 'button'): Promise<void> =>
  page.getByRole(role, { name, exact: true }).first().click();

async function take(name: string): Promise<void> {
  await page.getByRole('button', { name: 'Stop' }).waitFor({ state: 'detached' });
  await page.mouse.move(640, 10);
  await page.waitForTimeout(500);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

async function takeEvolution(): Promise<void> {
  await page.setViewportSize({ width: 1000, height: 560 });
  const frames: Buffer[] = [];
  for (const generation of [0, 10, 20, 40, 70, 110, 160, 220, 300]) {
    await page.getByRole('slider').fill(String(generation));
    await page
      .getByRole('status')
      .filter({ hasText: `Generation ${generation} ` })
      .waitFor();
    await page.evaluate('document.activeElement.blur()');
    await page.waitForTimeout(300);
    frames.push(await page.screenshot());
  }
  await writeFile('docs/images/evolution.gif', await animationOf(frames));
  await page.setViewportSize({ width: 1280, height: 800 });
}

await page.goto(url);
await takeEvolution();
await take('evolve');
await press('Breeding', 'tab');
await press('Back');
await take('breeding');
await press('Examples');
await press('A kitchen');
await press('Pack');
await take('sheets');
await press('Materials', 'tab');
await take('materials');
await press('Parts', 'tab');
await page.getByRole('textbox', { name: 'Group of row 1', exact: true }).fill('Base');
for (const key of ['Enter', 'ArrowUp', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Control+d'])
  await page.keyboard.press(key);
await page.getByRole('textbox', { name: 'Name of row 3', exact: true }).click();
await take('parts');
await page.setViewportSize({ width: 1280, height: 720 });
await page.goto(`${url}#lesson=1`);
await press('Next slide');
for (let step = 0; step < 3; step++) await press('Step');
await take('lesson');
const results: string[] = [];
for (let student = 1; student <= 9; student++) {
  const phone = await browser.newPage({ reducedMotion: 'reduce' });
  const tap = (name: string | RegExp): Promise<void> => phone.getByRole('button', { name, exact: true }).click();
  await phone.goto(`${url}#lesson=0`);
  for (let piece = 0; piece < 12; piece++) await tap(new RegExp(`^Piece ${((student + 5 * piece) % 12) + 1}:`));
  for (const name of ['Next lesson', 'Next slide', student % 3 ? 'Its neighbour' : 'Next height']) await tap(name);
  await tap('Send my result');
  await phone.getByRole('textbox', { name: 'Your name' }).fill(`Student ${student}`);
  await tap('Make my code');
  results.push(await phone.getByRole('textbox', { name: 'Link' }).inputValue());
  await phone.close();
}
const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Open file')]);
await chooser.setFiles({ name: 'chat.txt', mimeType: 'text/plain', buffer: Buffer.from(results.join('\n')) });
await take('board');
await browser.close();
server.close();
