import assert from 'node:assert/strict';
import { test } from 'node:test';
import jsQr from 'jsqr';
import { browser, phone, site, visit } from '../support/page.mjs';
import { printedPages } from '../support/printing.mjs';

const projector = { viewport: { width: 1280, height: 720 } };
const piece = (user, number) => user.page.getByRole('button', { name: new RegExp(`^Piece ${number}:`) });
const lessonText = (user) => user.find('region', 'Lesson').textContent();

/** Packs the puzzle in an order of its own, answers the first question, and returns the link of the result. */
async function takePart(student, name, firstPiece, choice) {
  for (let count = 0; count < 12; count++) await piece(student, ((firstPiece + count) % 12) + 1).tap();
  const [, height] = /height (\d+)/.exec(await student.status(/All placed/));
  for (const button of ['Next lesson', 'Next slide', choice, 'Send my result']) await student.press(button);
  await student.find('textbox', 'Your name').fill(name);
  await student.press('Make my code');
  return { height, link: await student.value('Link') };
}

async function clickUntil(teacher, pattern) {
  for (let clicks = 0; !pattern.test(await lessonText(teacher)); clicks++) {
    assert.ok(clicks < 120, `the clicker never gets to ${pattern}`);
    await teacher.keys('PageDown');
    await teacher.status(/piece/);
  }
}

/** Runs the slide's comparison by the clicker, and shows its answer. By method: the mean and its margin. */
async function compare(teacher, runs) {
  await teacher.keys('PageDown');
  await teacher.sees(`${runs} of ${runs} runs`);
  const lines = await teacher.page.getByText(/: mean \d/).allTextContents();
  await teacher.keys('PageDown');
  const results = lines.map((line) => /^([^:]+): mean ([\d.]+) % ± ([\d.]+)/.exec(line)).filter(Boolean);
  return Object.fromEntries(
    results.map(([, name, mean, margin]) => [name, { mean: Number(mean), margin: Number(margin) }]),
  );
}

const beats = (one, other) => one.mean - one.margin > other.mean + other.margin;

test('one link carries a class: a clicker, three phones, and their results on the board', async (t) => {
  const teacher = await visit(t, { ...projector, address: `${site}#lesson=0` });
  const address = teacher.page.url();
  const names = ['Ann', '=Ben()', '<b>Cai</b>'];
  const sent = [];
  for (const [at, name] of names.entries()) {
    const student = await visit(t, { ...phone, address, painted: at === 0 });
    sent.push(await takePart(student, name, 4 * at, at === 0 ? 'The top' : 'Next height'));
    if (at > 0) continue;
    const code = await student.pixels(student.find('img', 'QR code of the link'));
    assert.equal(jsQr(code.data, code.width, code.height)?.data, sent[0].link);
  }

  await clickUntil(teacher, /to where does it rise/);
  await teacher.paste(
    `${sent.map(({ link }, at) => `[10:0${at}] hi! ${link}.`).join('\n')}\nDee: ${sent[0].link.slice(0, -9)}`,
  );
  await teacher.sees(/^3 results$/);
  await teacher.sees(/^Line 4, after "Dee:": the code is damaged/);
  await teacher.sees(/^0 of 3 beat the genetic algorithm's 22/);
  await teacher.sees('Next height: 2 students');
  for (const [at, name] of names.entries()) await teacher.sees(`${name}: height ${sent[at].height}`);
  assert.match(
    String(await teacher.download('Save as CSV')),
    new RegExp(`\r\n'=Ben\\(\\),${sent[1].height},Next height\r\n`),
  );
  await teacher.press('Hide names', 'checkbox');
  assert.doesNotMatch(await teacher.find('dialog').textContent(), /Ann|Ben|Cai|Dee/);

  // The focus is still on that box.
  await clickUntil(teacher, /Next height · 2 votes/);
  await clickUntil(teacher, /^Lesson 4/);
  const table = await compare(teacher, 100);
  assert.ok(beats(table["The paper's method"], table.Roulette));
  await teacher.keys('PageDown');
  const stages = await compare(teacher, 150);
  assert.ok(beats(stages['Stage 1 only'], stages["The paper's method"]));

  await clickUntil(teacher, /^Lesson 6/);
  const luck = await compare(teacher, 100);
  const percent = ({ mean }) => `${mean.toFixed(1)} %`;
  await teacher.sees(
    `fills ${percent(luck["The paper's method"])} of the strip on average, and random search ${percent(luck['Random search'])}`,
  );
  await teacher.keys('PageDown');
  const {
    "The paper's method": paper,
    'Hill climbing': hill,
    'Simulated annealing': anneal,
  } = await compare(teacher, 150);
  assert.ok(beats(hill, paper) && beats(anneal, paper));
  await teacher.sees(`fills ${percent(hill)} and annealing ${percent(anneal)}, against ${percent(paper)}`);
});

test('the clicker goes on from the timeline, and back into the lesson before', async (t) => {
  const user = await visit(t, { ...projector, address: `${site}#lesson=5` });
  await user.find('slider', 'Timeline').press('End');
  await user.status(/^Generation 300 /);
  await user.keys('PageDown');
  await user.sees('2 of 2');
  await user.keys('PageUp', 'PageUp');
  await user.sees(/^Lesson 4/);
});

test('a presentation has a way back from Pack', async (t) => {
  const user = await visit(t, projector);
  for (const name of ['Help', 'Present in large type', 'Pack', 'Return to the run']) await user.press(name);
  await user.find('slider', 'Timeline').waitFor();
});

test("a teacher's own question takes a number, and the worksheet keeps the answers apart", async (t) => {
  const teacher = await visit(t);
  for (const name of ['Examples', 'Four rectangles', 'Examples', 'Make your own lesson', 'Add as a puzzle'])
    await teacher.press(name);
  await teacher.find('textbox', 'Question of slide 1').fill('How <i>low</i>?');
  await teacher.find('textbox', 'Answer of slide 1').fill('Five will do.');
  await teacher.press('Ask for a number instead', 'checkbox');
  await teacher.press('Share lesson');
  const student = await visit(t, { ...phone, address: teacher.page.url() });
  await teacher.press('Print a worksheet');
  const [sheet, answers] = await printedPages(
    browser,
    await teacher.page.locator('#printing').getAttribute('srcdoc'),
    'A4',
  );
  assert.match(sheet, /The strip is 10 wide[^]*How <i>low<\/i>\?/);
  assert.deepEqual([/Five will do/.test(sheet), /Five will do/.test(answers)], [false, true]);

  await student.type('Your number', '5.5');
  for (const name of ['Send my result', 'Make my code']) await student.press(name);
  await student.alert(/enter your name/);
  await student.find('textbox', 'Your name').fill('Kim');
  await student.press('Make my code');
  const board = await teacher.openTab(await student.value('Link'));
  await board.sees('5.5: 1 student');

  await student.page.reload();
  for (const name of ['Send my result', 'Start again as another student', 'Forget these answers and layouts'])
    await student.press(name);
  assert.equal(await student.value('Your number'), '');
});

test('a number that is refused keeps a student on its slide', async (t) => {
  const user = await visit(t, { address: `${site}#lesson=3/3` });
  await user.find('textbox', 'Your number').fill('about 9');
  await user.press('Next slide');
  await user.alert(/is not a number/);
  await user.type('Your number', '9');
  await user.press('Next slide');
  await user.sees('4 of 4');
});
