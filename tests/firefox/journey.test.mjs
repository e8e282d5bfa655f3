import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { PNG } from 'pngjs';
import puppeteer from 'puppeteer-core';
import { serveFolder } from '../../scripts/lib/static_server.ts';

test(
  'in Firefox: enter a list, step, go back, pack, export, share, open the link, and drag in the puzzle',
  { timeout: 240_000 },
  async (t) => {
    const downloads = mkdtempSync(`${tmpdir()}/lowline-`);
    const { url, server } = await serveFolder('dist/site', 0, '/class/');
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: process.env.FIREFOX ?? '/usr/bin/firefox-esr',
      defaultViewport: { width: 1280, height: 800 },
      extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': downloads },
    });
    t.after(async () => {
      await browser.close();
      server.close();
      rmSync(downloads, { recursive: true });
    });
    const find = (page, role, text) => page.waitForSelector(`::-p-xpath(//${role}[${text}])`, { timeout: 60_000 });
    const status = async (page, start) =>
      (await find(page, 'div[@role="status"]', `starts-with(., "${start}")`)).evaluate(
        (element) => element.textContent,
      );
    const page = await browser.newPage();
    const press = async (name) => (await find(page, 'button', `. = "${name}"`)).click();

    await page.goto(url);
    await status(page, 'Generation 0 · 59 pieces');
    await press('Your rectangles');
    await press('Paste list');
    await page.click('textarea');
    await page.keyboard.type('4 x 100x80 shelf\n200 x 40 (2)');
    await press('Use this list');
    const first = await status(page, 'Generation 0 · 6 pieces');
    await press('Step');
    await status(page, 'Generation 1 ');
    await press('Back');
    assert.equal(await status(page, 'Generation 0 '), first);
    await press('Pack');
    const packed = await status(page, '6 pieces · height 120 · 100.00 %');

    const { data } = PNG.sync.read(Buffer.from(await page.screenshot()));
    assert.ok(data.filter((_, at) => at % 4 === 0 && data.readUIntBE(at, 3) === 0x77aadd).length > 30_000);

    await press('Export');
    await press('JSON');
    const saved = () => {
      const [name, ...others] = readdirSync(downloads);
      return name?.endsWith('.json') && others.length === 0 ? readFileSync(`${downloads}/${name}`, 'utf8') : '';
    };
    while (saved() === '') await pause(100, undefined, { signal: t.signal });
    assert.equal(JSON.parse(saved()).sheets[0].parts.length, 6);

    await press('Share');
    const other = await (await browser.createBrowserContext()).newPage();
    await other.goto(await page.evaluate(() => location.href));
    assert.equal(await status(other, '6 pieces'), packed);

    await other.goto(`${url}#lesson=0`);
    const tray = await (await find(other, 'button', '. = "Piece 1: 5 × 10"')).boundingBox();
    const strip = await (await other.waitForSelector('[aria-label^="Your strip"]')).boundingBox();
    await other.mouse.move(tray.x + tray.width / 2, tray.y + tray.height / 2);
    await other.mouse.down();
    await other.mouse.move(strip.x + strip.width * 0.9, strip.y + strip.height * 0.3, { steps: 8 });
    await other.mouse.up();
    await find(other, 'button', '. = "Piece 1: 5 × 10, at x 15, y 0"');
  },
);
