import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inFull, visit } from '../support/page.mjs';

test('3,000 random clicks and keys end with no error', async (t) => {
  const user = await visit(t, { ...inFull, viewport: { width: 1100, height: 640 } });
  user.page.on('filechooser', () => undefined);
  // Inside the page, on the mirror's own elements: thousands of real clicks would take many minutes.
  await user.page.evaluate(async () => {
    let state = 7;
    const draw = (list) => list[(state = (state * 48271) % 2147483647) % list.length];
    const texts = ['0', '1', '7', '35', '120', '2.5', '-1', '', 'x', '1/2"', '板', '0.4', '1e99'];
    const keys = ['Escape', 'ArrowLeft', 'ArrowRight', ' ', 'PageDown', 'z'];
    for (let action = 0; action < 3000; action++) {
      const kind = draw(['button', 'button', '[role=tab]', 'select, input', 'key']);
      const dialog = draw([document.querySelector('[role=dialog]'), null]);
      const control = draw([...(dialog ?? document.getElementById('mirror')).querySelectorAll(kind), document.body]);
      if (kind === 'key') {
        const key = draw(keys);
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key, ctrlKey: key === 'z', bubbles: true }));
      } else if (control.matches('select, [type=text], [type=range]')) {
        if (control.matches('select')) control.selectedIndex = draw([...control.options]).index;
        else control.value = draw(texts);
        for (const name of ['input', 'change', 'blur']) control.dispatchEvent(new Event(name));
      } else if (control.role === 'tab' || !/^(Print|Part labels|Labels on .*|PNG)$/.test(control.textContent)) {
        control.click();
      }
      if (action % 10 === 0) await new Promise((done) => setTimeout(done));
      const alert = document.querySelector('[role=alert]')?.textContent ?? '';
      if (/failed its check|ended early|run stopped|gone wrong/.test(alert))
        throw new Error(`action ${action}: ${alert}`);
    }
  });
  assert.equal(await user.page.locator('#splash').isVisible(), false);
  await user.page.reload();
  // It may be left in a puzzle or at the saw, whose status counts no pieces.
  await user.status(/./);
});

test('packing again and again does not grow memory', async (t) => {
  const before = (page) =>
    page.addInitScript(() => {
      const instantiate = WebAssembly.instantiate;
      WebAssembly.instantiate = async (...given) => {
        const made = await instantiate(...given);
        window.memory = Object.values(made.instance.exports).find((value) => value instanceof WebAssembly.Memory);
        return made;
      };
    });
  const user = await visit(t, { before });
  await user.press('Settings');
  await user.type('Seconds', '0.05');
  const afterPacking = async (times) => {
    for (let time = 0; time < times; time++) {
      await user.press('Pack');
      await user.idle();
    }
    return user.page.evaluate(() => window.memory.buffer.byteLength);
  };
  assert.equal(await afterPacking(5), await afterPacking(30));
  assert.ok(user.page.workers().length <= (await user.page.evaluate(() => navigator.hardwareConcurrency)) + 2);
});
