import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import axe from 'axe-core';
import { countColour, phone, visit } from '../support/page.mjs';

test('axe finds nothing serious in any view', async (t) => {
  const user = await visit(t);
  await user.page.evaluate(axe.source);
  const stops = [
    ['Step'],
    ['Population', 'tab'],
    ['Breeding', 'tab'],
    ['Origin', 'tab'],
    ['Try it yourself'],
    ['Placing', 'tab'],
    ['Charts', 'tab'],
    ['Family', 'tab'],
    ['Edit layout'],
    ['Next piece'],
    ['Done editing'],
    ['Settings'],
    ['Settings'],
    ['Compare', 'tab'],
    ['Share'],
    ['Your rectangles'],
    ['Show the lessons'],
    ['Examples'],
    ['A kitchen'],
    ['Cuts', 'tab'],
    ['Result', 'tab'],
    ['Parts', 'tab'],
    ['Select row 2'],
    ['Materials', 'tab'],
    ['Roll', 'tab'],
    ['Output', 'tab'],
    ['CSV', 'tab'],
    ['Learn', 'tab'],
    ['Your turn'],
    ['Next lesson'],
    ['End lesson'],
    ['Examples'],
    ['Class board'],
    ['Examples'],
    ['Make your own lesson'],
    ['Add this view as a slide'],
  ];
  for (const stop of stops) {
    await user.press(...stop);
    const { violations } = await user.page.evaluate(() =>
      window.axe.run({ resultTypes: ['violations'], iframes: false }),
    );
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    assert.deepEqual(
      serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
      stop[0],
    );
  }
});

test('both themes meet WCAG AA contrast', () => {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const value = parseInt(hex.slice(2 * at, 2 * at + 2), 16) / 255;
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0);
  const themes = readFileSync('shell/ui/theme.cpp', 'utf8').split('constexpr Theme').slice(1);
  assert.equal(themes.length, 2);
  for (const theme of themes) {
    const colours = (name) =>
      [...new RegExp(`\\.${name} = (\\{[^}]*|\\S*)`).exec(theme)[1].matchAll(/0x(\w{6})/g)].map((match) => match[1]);
    const require = (least, inks, grounds) => {
      for (const [ink, ground] of inks
        .flatMap(colours)
        .flatMap((one) => grounds.flatMap(colours).map((other) => [one, other]))) {
        const [light, dark] = [luminance(ink), luminance(ground)].sort((one, other) => other - one);
        assert.ok((light + 0.05) / (dark + 0.05) >= least, `${ink} on ${ground}`);
      }
    };
    require(4.5, ['ink', 'muted', 'accent', 'series'], ['page', 'panel', 'field', 'hover', 'accent_soft']);
    require(4.5, ['muted'], ['line']);
    require(4.5, ['danger'], ['danger_soft', 'panel']);
    require(4.5, ['warning'], ['panel']);
    require(4.5, ['on_accent'], ['accent']);
    require(3, ['edge'], ['page', 'panel']);
  }
});

test('the keyboard alone steps, edits and exports, with a visible focus', async (t) => {
  const user = await visit(t, { viewport: { width: 1280, height: 600 } });
  const tabTo = (name) => user.tabTo(name);
  await tabTo('Export');
  await user.page.keyboard.press('Enter');
  await tabTo('JSON');
  await Promise.all([user.page.waitForEvent('download'), user.page.keyboard.press('Enter')]);
  await user.pressByKeys('Your rectangles');
  // This row is out of sight until the focus gets there.
  await tabTo('Quantity of row 20');
  await user.page.keyboard.type('3\n');
  await user.status(/60 pieces/);
  await tabTo('Step');
  await user.page.keyboard.press('Space');
  await user.status(/^Generation 1 /);
});

test('a screen reader gets the layout as a table, and input methods reach the fields', async (t) => {
  const user = await visit(t);
  assert.equal(await user.find('table', 'Placed pieces').getByRole('row').count(), 60);
  await user.takeExampleToCut();
  await user.find('textbox', 'Name of row 1').click();
  const session = await user.page.context().newCDPSession(user.page);
  await session.send('Input.imeSetComposition', { text: 'たな', selectionStart: 2, selectionEnd: 2 });
  await session.send('Input.insertText', { text: '棚' });
  await user.page.keyboard.press('Enter');
  await user.goTo('Layout');
  await user.find('cell', 'row 1 (棚)').first().waitFor({ state: 'attached' });
});

for (const deviceScaleFactor of [1, 1.25, 2]) {
  test(`a phone of density ${deviceScaleFactor} has tabs, large targets and a sharp canvas`, async (t) => {
    const user = await visit(t, { ...phone, deviceScaleFactor, painted: true });
    const canvasWidth = await user.page.evaluate(() => document.querySelector('canvas').width);
    assert.ok(Math.abs(canvasWidth - 390 * deviceScaleFactor) <= 1);
    assert.ok(countColour(await user.pixels(user.picture), 0xeedd88) > 5000 * deviceScaleFactor ** 2);
    for (const name of ['Pack', 'Step', 'Share', 'Open file']) {
      const box = await user.find('button', name).boundingBox();
      assert.ok(box.height >= 44 && box.width >= 44 && box.x + box.width <= 390, name);
    }
    await user.find('button', 'Step').tap();
    await user.status(/^Generation 1 /);
    await user.find('tab', 'Rectangles').tap();
    await user.find('textbox', 'Quantity of row 1').tap();
    await user.find('textbox', 'Quantity of row 1').fill('5');
    await user.find('tab', 'Figure').tap();
    await user.status(/60 pieces/);
  });
}

test('fingers pinch the layout and drag the table', async (t) => {
  const user = await visit(t, phone);
  const session = await user.page.context().newCDPSession(user.page);
  const gesture = async (fingersAt) => {
    for (let step = 0; step <= 8; step++) {
      await session.send('Input.dispatchTouchEvent', {
        type: step ? 'touchMove' : 'touchStart',
        touchPoints: fingersAt(step),
      });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  await gesture((step) => [-1, 1].map((side, id) => ({ id, x: 195 + side * (20 + 12 * step), y: 450 })));
  await user.page.getByRole('button', { name: 'Zoom out', disabled: false }).waitFor();
  await user.find('tab', 'Rectangles').tap();
  await gesture((step) => [{ x: 60, y: 600 - 50 * step }]);
  await user.find('textbox', 'Width of row 20').waitFor();
});

test('tabs have one stop, arrow keys and a panel', async (t) => {
  const user = await visit(t);
  await user.tabTo('Layout');
  await user.keys('ArrowLeft', 'ArrowRight', 'ArrowRight');
  await user.sees(/^Fittest first/);
  await user.status(/^Generation 0 /);
  const lists = await user.find('tablist').evaluateAll((all) =>
    all.map((list) => {
      const stops = [...list.children].filter((tab) => tab.tabIndex === 0);
      return stops.map((tab) => [tab.ariaSelected, document.getElementById(tab.getAttribute('aria-controls'))?.role]);
    }),
  );
  assert.deepEqual(lists, Array(2).fill([['true', 'tabpanel']]));
});

test('keys pass over the choices of a list without making them', async (t) => {
  const user = await visit(t);
  await user.takeExampleToCut();
  await user.goTo('Materials');
  const [unit, width] = [user.find('combobox', 'Unit'), user.find('textbox', 'Roll width')];
  await unit.selectOption('cm');
  await user.type('Kerf', '0.3');
  await unit.focus();
  // By way of "none", the job would keep its numbers and change its scale.
  await user.keys('ArrowUp', 'ArrowUp', 'ArrowDown');
  assert.equal(await width.inputValue(), '410');
  await user.keys('Enter');
  assert.equal(await width.inputValue(), '4100');
  await user.keys('ArrowDown', 'Escape', 'Tab');
  assert.deepEqual([await unit.inputValue(), await width.getAttribute('inputmode')], ['mm', 'decimal']);
  await unit.focus();
  await user.keys('End', 'Tab');
  // An inch's fractions need a slash, which a phone's keypad for decimals lacks.
  assert.deepEqual(
    [await user.find('textbox', 'Kerf').inputValue(), await width.getAttribute('inputmode')],
    ['0.118', null],
  );
});

test('the status is silent while it runs, and a refused field keeps its reason', async (t) => {
  const user = await visit(t);
  await user.press('Play');
  assert.equal(await user.find('status').getAttribute('aria-live'), 'off');
  await user.press('Pause');
  assert.equal(await user.find('status').getAttribute('aria-live'), null);
  await user.press('Your rectangles');
  await user.type('Width of row 1', '-5');
  await user.press('Dismiss alert');
  assert.match(await user.find('textbox', 'Width of row 1').getAttribute('title'), /"-5" is negative/);
});

test("Ctrl+P prints the report, and the browser's own printing says how to", async (t) => {
  const user = await visit(t);
  await user.keys('Control+p');
  assert.match(await user.page.locator('#printing').getAttribute('srcdoc'), /59 pieces/);
  await user.page.emulateMedia({ media: 'print' });
  assert.equal(await user.page.locator('canvas').isVisible(), false);
  assert.equal(await user.page.getByText(/^To print the plan/).isVisible(), true);
});
