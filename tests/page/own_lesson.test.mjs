import assert from 'node:assert/strict';
import { test } from 'node:test';
import { visit } from '../support/page.mjs';

const answer = 'Because it is <b>too wide</b>.';

for (const way of ['press', 'pressByKeys']) {
  test(`a teacher makes a lesson (${way}), and a student steps through its link and its file`, async (t) => {
    const teacher = await visit(t);
    const write = async (name, text) => {
      await (way === 'press' ? teacher.press(name, 'textbox') : teacher.tabTo(name));
      await teacher.page.keyboard.type(text);
      await teacher.keys('Tab');
    };
    for (const name of ['Examples', 'Four rectangles', 'Examples', 'Make your own lesson']) await teacher[way](name);
    await write('Title of the lesson', 'Week 3 <img src=x>');
    await teacher[way]('Add as a puzzle');
    await teacher.keys('Escape');
    await teacher[way]('Step');
    await teacher.status(/^Generation 1 /);
    if (way === 'press') {
      await teacher.press('Placing', 'tab');
    } else {
      await teacher.tabTo('Layout');
      await teacher.keys('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight');
    }
    for (const name of ['Step', 'Step', 'Your lesson', 'Add this view as a slide']) await teacher[way](name);
    await write('Question of slide 2', 'Why not here?');
    await write('Answer of slide 2', answer);
    await teacher.page.reload();
    await teacher[way]('Your lesson');
    const file = await teacher.download('Save as a file');
    await teacher[way]('Share lesson');

    const student = await visit(t, { address: teacher.page.url() });
    const goesThrough = async () => {
      await student.find('heading', 'Week 3 <img src=x>').waitFor();
      await student.status(/Drag a piece/);
      await student[way]('Next slide');
      await student.status(/^Generation 1 /);
      assert.equal(await student.find('slider', 'Timeline').inputValue(), '2');
      await student[way]('Show answer');
      assert.equal(await student.sees(/^Because/), answer);
      assert.equal(await student.page.locator('#mirror :is(b, img)').count(), 0);
    };
    await goesThrough();
    await student[way]('End lesson');
    await student.upload('week 3.lowline', file);
    await goesThrough();
  });
}

test('an answer that is too long stays in its field, also through a reload', async (t) => {
  const teacher = await visit(t);
  for (const name of ['Examples', 'Make your own lesson', 'Add this view as a slide']) await teacher.press(name);
  const field = teacher.find('textbox', 'Answer of slide 1');
  await field.fill('x'.repeat(2380));
  await teacher.page.reload();
  await teacher.alert(/its answer is longer/);
  await teacher.press('Your lesson');
  assert.equal((await field.inputValue()).length, 2380);
});

test('a press straight from the choices reaches its button, and deleting a lesson asks first', async (t) => {
  const user = await visit(t, { viewport: { width: 1280, height: 900 } });
  for (const name of ['Examples', 'Make your own lesson', 'Add this view as a slide', 'Delete lesson'])
    await user.press(name);
  await user.find('textbox', 'Choices of slide 1').fill('Yes\nNo');
  await user.find('button', 'Share lesson').click({ delay: 300 });
  await user.find('dialog', 'Send this lesson').waitFor();
  for (const name of ['Your lesson', 'Delete lesson', 'Yes, delete all its slides']) await user.press(name);
  await user.sees(/^Set the page up/);
});
