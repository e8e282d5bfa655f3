import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { after, test } from 'node:test';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, 'utf8');

// The examples run in a folder of their own, in which Lowline is installed.
const folder = mkdtempSync(`${tmpdir()}/lowline-`);
after(() => rmSync(folder, { recursive: true }));
mkdirSync(`${folder}/node_modules`);
symlinkSync(resolve('.'), `${folder}/node_modules/lowline`);
symlinkSync(resolve('assets'), `${folder}/assets`);

function run(program, words) {
  const { status, stdout, stderr } = spawnSync(program, words, { cwd: folder, encoding: 'utf8' });
  assert.equal(status, 0, `${words.at(-1)}\n${stderr}`);
  return stderr + stdout;
}

const runShell = (script) => run('bash', ['-ec', `lowline() { node '${resolve('dist/cli.mjs')}' "$@"; }\n${script}`]);

// The examples of the other pages build Lowline, or repeat whole tables of the paper, which other tests do.
for (const page of ['docs/programs.md', 'docs/part-lists.md', 'docs/search.md']) {
  test(`the examples of ${page} run, and print what it shows`, () => {
    const examples = [...textOf(page).matchAll(/^```(sh|console|js)\n(.*?)^```/gms)];
    assert.ok(examples.length > 0);
    for (const [, language, example] of examples) {
      if (language === 'sh') runShell(example);
      if (language === 'js') run(process.execPath, ['--input-type=module', '-e', example]);
      if (language !== 'console') continue;
      const commands = example.match(/(?<=^\$ ).*/gm).join('\n');
      assert.equal(runShell(commands), example.replace(/^\$ .*\n/gm, ''));
    }
  });
}

test('every link of the manual leads to a file, and to a heading in it', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  for (const page of pages) {
    for (const [link, file, anchor] of textOf(page).matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file === '' ? page : join(dirname(page), file);
      assert.ok(existsSync(target), `${page}: ${link}`);
      if (anchor)
        assert.ok(
          textOf(target)
            .match(/(?<=^#+ ).*/gm)
            .map(anchorOf)
            .includes(anchor),
          `${page}: ${link}`,
        );
    }
  }
});
