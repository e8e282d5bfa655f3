import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after } from 'node:test';
import { PNG } from 'pngjs';
import { serveFolder } from '../../scripts/lib/static_server.ts';
import { launchChromium } from '../../scripts/lib/browser.ts';

// From a sub-path, with no special headers, as on any static host.
export const { url: site, server } = await serveFolder('dist/site', 0, '/some/class/');
export const browser = await launchChromium();
after(async () => {
  await browser.close();
  server.close();
});

/** A user at the page, who finds everything by its role and name. */
export class User {
  constructor(page) {
    this.page = page;
    this.errors = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => this.errors.push(error.message));
  }

  find(role, name) {
    return this.page.getByRole(role, name === undefined ? {} : { name, exact: true });
  }

  /** A real click at the control's place. */
  press(name, role = 'button') {
    return this.find(role, name).first().click();
  }

  async type(name, text) {
    await this.find('textbox', name).click();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
  }

  async paste(text) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  async upload(name, content) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.press('Open file')]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  }

  async waitFor(role, pattern) {
    const element = this.find(role).filter({ hasText: pattern });
    await element.waitFor();
    return element.textContent();
  }

  status(pattern = /piece/) {
    return this.waitFor('status', pattern);
  }

  alert(pattern) {
    return this.waitFor('alert', pattern);
  }

  async sees(pattern) {
    const element = this.page.getByText(pattern).first();
    await element.waitFor({ state: 'attached' });
    return element.textContent();
  }

  idle() {
    return this.find('button', 'Stop').waitFor({ state: 'detached' });
  }

  async download(...presses) {
    const arriving = this.page.waitForEvent('download');
    for (const name of presses) await this.press(name);
    return readFile(await (await arriving).path());
  }

  async layout() {
    return JSON.parse(await this.download('Export', 'JSON'));
  }

  async pixels(locator) {
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    return PNG.sync.read(await this.page.screenshot({ clip: await locator.boundingBox() }));
  }

  get picture() {
    return this.page.getByRole('img', { name: /^The layout/ });
  }
}

export function countColour({ data }, colour) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (data.readUIntBE(at, 3) === colour) count++;
  return count;
}

/** Opens the page in a fresh context, which the test closes, having seen no error in it. */
export async function visit(t, { address = site, before, wait = true, ...options } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const user = new User(await context.newPage());
  t.after(async () => {
    await context.close();
    assert.deepEqual(user.errors, []);
  });
  await before?.(user.page);
  await user.page.goto(address);
  if (wait) await user.status();
  return user;
}
