import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after } from 'node:test';
import { PNG } from 'pngjs';
import { serveFolder } from '../../scripts/lib/static_server.ts';
import { launchChromium } from '../../scripts/lib/browser.ts';

// From a sub-path, with no special headers, as on any static host.
export const { url: site, server } = await serveFolder('dist/site', 0, '/some/class/');
// Most pages close before optimised WebAssembly would pay for its compiling. A search's hot loops still get it.
export const browser = await launchChromium(['--js-flags=--wasm-tiering-budget=200000000']);
after(async () => {
  await browser.close();
  server.close();
});

/** A user at the page, who finds everything by its role and name. */
export class User {
  constructor(page, painted) {
    this.page = page;
    this.painted = painted;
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

  /** Goes there with the Tab key, and holds the page to a visible focus. */
  async tabTo(name, key = 'Tab') {
    const isThere = async () => {
      const focused = await this.focused();
      return typeof name === 'string' ? focused === name : name.test(focused);
    };
    for (let presses = 0; !(await isThere()); presses++) {
      assert.ok(presses < 400, `${name} is out of reach`);
      await this.page.keyboard.press(key);
    }
    assert.equal(await this.page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle), 'solid');
  }

  async pressByKeys(name, key) {
    await this.tabTo(name, key);
    await this.page.keyboard.press('Enter');
  }

  async keys(...names) {
    for (const name of names) await this.page.keyboard.press(name);
  }

  /** `midway` runs before the button is let go. */
  async drag(from, to, midway) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.frames();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await this.frames();
    await midway?.();
    await this.page.mouse.up();
    await this.frames();
  }

  async dragByFinger(from, to) {
    const session = await this.page.context().newCDPSession(this.page);
    for (let step = 0; step <= 4; step++) {
      const point = { x: from.x + ((to.x - from.x) * step) / 4, y: from.y + ((to.y - from.y) * step) / 4 };
      await session.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints: [point] });
      await this.frames();
    }
    // A finger that is lifted in motion starts a fling, and the browser spends the next tap on stopping that.
    await this.page.waitForTimeout(150);
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await this.frames();
  }

  frames() {
    return this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }

  /** The box on the page around all that has one of these colours, within the element. */
  async boxOf(colours, within = this.picture) {
    const origin = await within.boundingBox();
    const { data, width } = await this.pixels(within);
    const [xs, ys] = [new Set(), new Set()];
    const wanted = new Set([colours].flat());
    const matches = (pixel) => wanted.has(data.readUIntBE(4 * pixel, 3));
    // A lone pixel may be the smoothed edge of a letter.
    for (let pixel = 1; pixel < data.length / 4; pixel++) {
      if (!matches(pixel) || !matches(pixel - 1)) continue;
      xs.add(pixel % width);
      ys.add(Math.floor(pixel / width));
    }
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    return { x: origin.x + x, y: origin.y + y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  }

  async type(name, text) {
    await this.find('textbox', name).click();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
  }

  /** Types on wherever the focus is. A tab in the text is the Tab key, and a line's end is Enter. */
  async typeOn(text) {
    for (const letter of text) await this.page.keyboard.press(letter === '\t' ? 'Tab' : letter);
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

  /** Waits until the database has all of the work. */
  saved() {
    return this.sees(/^Saved$/);
  }

  /** Another tab of the same browser. */
  async openTab(address = site) {
    const other = new User(await this.page.context().newPage(), this.painted);
    other.page.on('pageerror', (error) => this.errors.push(error.message));
    await other.page.goto(address);
    await other.status();
    return other;
  }

  openJobs() {
    return this.page.getByRole('button', { name: /^Open job: / }).click();
  }

  /** A step of Cut, or any other tab. */
  goTo(name) {
    return this.press(name, 'tab');
  }

  /** The paper's example goes to Cut only once it is the user's own. */
  async takeExampleToCut() {
    await this.type('Strip width', '410');
    await this.goTo('Cut');
  }

  value(name) {
    return this.find('textbox', name).inputValue();
  }

  focused() {
    return this.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  }

  /** The names in the list of jobs, which this opens. */
  async jobs(count) {
    if (!(await this.find('dialog', 'Your jobs').isVisible())) await this.openJobs();
    const buttons = this.find('dialog').getByRole('button', { name: /^Duplicate / });
    await this.page.waitForFunction(
      (wanted) =>
        [...document.querySelectorAll('[role=dialog] button')].filter((it) => it.textContent.startsWith('Duplicate '))
          .length === wanted,
      count,
    );
    return (await buttons.allTextContents()).map((name) => name.replace('Duplicate ', ''));
  }

  async layout() {
    return JSON.parse(await this.download('Export', 'JSON'));
  }

  async pixels(locator) {
    assert.ok(this.painted, 'to look at the canvas, visit with { painted: true }');
    await this.frames();
    return PNG.sync.read(await this.page.screenshot({ clip: await locator.boundingBox() }));
  }

  get picture() {
    return this.page.getByRole('img', { name: /^The layout/ });
  }
}

export const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const hues = [0x77aadd, 0xee8866, 0xeedd88, 0xffaabb, 0x99ddff, 0x44bb99, 0xbbcc33, 0xaaaa00];
/** By row, as core/formats/exports/palette.hpp has them. */
export const partColours = [...hues, ...hues.map((hue) => ((hue >> 1) & 0x7f7f7f) + 0x787878)];

/** A point in a box, by shares of its width and height. */
export const pointIn = (box, across = 0.5, down = 0.5) => ({
  x: box.x + box.width * across,
  y: box.y + box.height * down,
});

export function countColour({ data }, colour) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (data.readUIntBE(at, 3) === colour) count++;
  return count;
}

/** Without a graphics card, filling the pixels is a third of a test's work. All else of a frame still runs. */
function leaveCanvasBlank() {
  WebGL2RenderingContext.prototype.clear = WebGL2RenderingContext.prototype.drawElements = () => undefined;
}

/** With the picture, the animations and the service worker, which `visit` otherwise spares a test. */
export const inFull = { painted: true, reducedMotion: 'no-preference', serviceWorkers: 'allow' };

/** Opens the page in a fresh context, which the test closes, having seen no error in it. */
export async function visit(t, { address = site, before, wait = true, painted = false, ...options } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    ...options,
  });
  const user = new User(await context.newPage(), painted);
  t.after(async () => {
    await context.close();
    assert.deepEqual(user.errors, []);
  });
  if (!painted) await context.addInitScript(leaveCanvasBlank);
  await before?.(user.page);
  await user.page.goto(address);
  if (wait) await user.status();
  return user;
}
