// Keyboards, frames and phones that differ from a laptop with a Latin keyboard.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { phone, site, visit } from '../support/page.mjs';

const sendKey = (user, init) =>
  user.page.evaluate(
    (key) => document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { ...key, bubbles: true })),
    init,
  );

test('shortcuts go by the place of a Cyrillic or Greek key, and by the letter of a Latin one', async (t) => {
  const user = await visit(t);
  await user.press('Your rectangles');
  await user.type('Quantity of row 1', '9');
  await user.status(/64 pieces/);
  await sendKey(user, { key: 'я', code: 'KeyZ', ctrlKey: true });
  await user.status(/59 pieces/);
  await sendKey(user, { key: 'υ', code: 'KeyY', ctrlKey: true });
  await user.status(/64 pieces/);
  // A German keyboard has its Z there.
  await sendKey(user, { key: 'z', code: 'KeyY', ctrlKey: true });
  await user.status(/59 pieces/);
});

test("the Enter that ends a composition, as Safari sends it, does not end the cell's entry", async (t) => {
  const user = await visit(t, { address: `${site}#cut` });
  await user.press('Name of row 1', 'textbox');
  await user.page.keyboard.insertText('棚');
  await sendKey(user, { key: 'Enter', keyCode: 229 });
  await user.frames();
  await user.page.keyboard.insertText('板');
  assert.equal(await user.value('Name of row 1'), '棚板');
});

test('a language that is no valid tag counts as English', async (t) => {
  const before = (page) => page.addInitScript(() => Object.defineProperty(navigator, 'language', { value: 'C' }));
  await (await visit(t, { before })).status(/80\.99 %/);
});

for (const allowsPrinting of [true, false]) {
  test(`a frame that ${allowsPrinting ? 'allows printing prints' : 'forbids printing says so'}`, async (t) => {
    const sandbox = `allow-scripts allow-same-origin ${allowsPrinting ? 'allow-modals' : ''}`;
    const body = `<iframe src="${site}" sandbox="${sandbox}" width="1200" height="750"></iframe>`;
    const before = (page) => page.route('**/course', (route) => route.fulfill({ contentType: 'text/html', body }));
    const user = await visit(t, { address: `${site}course`, before, wait: false });
    const framed = user.page.frameLocator('iframe');
    for (const name of ['Export', 'Print']) await framed.getByRole('button', { name, exact: true }).click();
    await framed.locator('#printing').waitFor({ state: 'attached' });
    const alert = framed.getByRole('alert').filter({ hasText: /does not let it print/ });
    if (!allowsPrinting) return alert.waitFor();
    await user.page.waitForTimeout(3000);
    assert.equal(await alert.count(), 0);
  });
}

function fakeWakeLock() {
  window.locks = [];
  const request = async () => {
    const lock = { released: false, release: async () => (lock.released = true) };
    window.locks.push(lock);
    return lock;
  };
  Object.defineProperty(navigator, 'wakeLock', { value: { request } });
}

test('the screen stays on at the saw, also after the phone has taken that back', async (t) => {
  const user = await visit(t, { ...phone, before: (page) => page.addInitScript(fakeWakeLock) });
  const released = (expected) =>
    user.page.waitForFunction((text) => String(window.locks.map((lock) => lock.released)) === text, String(expected));
  await user.paste('Name,Length (mm),Width (mm),Material\nDoor,700,400,Oak\n');
  await user.press('2440 × 1220 mm');
  await user.idle();
  await released([]);
  await user.press('At the saw');
  await released([false]);
  await user.page.evaluate(() => window.locks[0].release());
  await user.press('Next cut');
  await released([true, false]);
  await user.press('Leave the saw');
  await released([true, true]);
});
