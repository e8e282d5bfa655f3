import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { after, test } from 'node:test';
import { serveFolder } from '../../scripts/lib/static_server.ts';
import { launchChromium } from '../../scripts/lib/browser.ts';

const folder = mkdtempSync(`${tmpdir()}/lowline-`);
after(() => rmSync(folder, { recursive: true }));

// The copy would compile the very modules that were just built, which takes minutes; all else is done afresh.
const env = { ...process.env, LOWLINE_MODULES: resolve('build/wasm/web') };
const run = (cwd, command, ...words) => execFileSync(command, words, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

// A repository of the files as they stand, committed or not.
// Its path stays the same, so that the CMake project below compiles only what has changed since the last run.
const repository = resolve('build/package/repository');
rmSync(repository, { recursive: true, force: true });
for (const file of run('.', 'git', 'ls-files', '-co', '--exclude-standard').trim().split('\n').filter(existsSync))
  cpSync(file, `${repository}/${file}`);
run(repository, 'git', 'init', '--initial-branch=main');
run(repository, 'git', 'add', '.');
run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Test');

function installAndPack(name, source) {
  const project = `${folder}/${name}`;
  mkdirSync(project);
  writeFileSync(`${project}/package.json`, '{"type": "module"}');
  writeFileSync(`${project}/parts.csv`, 'width,height,quantity\n30,20,4\n');
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source);
  assert.match(run(project, 'node_modules/.bin/lowline', 'pack', 'parts.csv', '--width', '60'), /4 pieces · height 40/);
  assert.ok(existsSync(`${project}/node_modules/lowline/dist/site/index.html`));
  return project;
}

test('from the tarball: the command, and the typed API in Node and in a browser', async (t) => {
  run('.', 'npm', 'pack', '--pack-destination', folder);
  const project = installAndPack('tarball', `${folder}/${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`);
  writeFileSync(
    `${project}/use.ts`,
    `import { openLink, pack, readParts, RefusedInput } from 'lowline';
     const packed = await pack([{ width: 30, height: 20.125, quantity: 4, label: '=a,"b"' }], { sheets: [{ width: 60, height: 41 }], steps: 2 });
     const refusal: unknown = await readParts('w,h\\n1,x2y').catch((error: unknown) => error);
     const svg: string = await (await openLink(await packed.render('link'))).render('svg');
     console.log(JSON.stringify([packed.layout.sheets.length, packed.layout.sheets[0]?.parts[0]?.label, refusal instanceof RefusedInput, svg.slice(0, 4)]));`,
  );
  cpSync('tests/package/released_program.ts', `${project}/released.ts`);
  const strictly = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  run(project, resolve('node_modules/.bin/tsc'), ...strictly, 'use.ts', 'released.ts');
  assert.deepEqual(JSON.parse(run(project, 'node', 'released.js')), [[4, 4, 4], 4, [], [], true]);
  assert.deepEqual(JSON.parse(run(project, 'node', 'use.js')), [1, '=a,"b"', true, '<svg']);

  writeFileSync(`${project}/index.html`, '<!doctype html><title>Test</title>');
  const { url, server } = await serveFolder(project);
  const browser = await launchChromium();
  t.after(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  await page.goto(url);
  const height = `import('./node_modules/lowline/dist/browser.mjs').then(({ pack }) => pack('4 x 30x20', { width: 60 })).then(({ layout }) => layout.sheets[0].height)`;
  assert.equal(await page.evaluate(height), 40);
});

test('from a git URL: the command', () => {
  installAndPack('git', `git+file://${repository}`);
});

test('a CMake project fetches the repository and links lowline::core', () => {
  const build = resolve('build/package/cmake');
  run(
    '.',
    'cmake',
    '-S',
    'tests/package/consumer',
    '-B',
    build,
    '-G',
    'Ninja',
    '-DCMAKE_CXX_COMPILER=g++',
    `-DLOWLINE_REPOSITORY=${repository}`,
    `-DLOWLINE_COMMIT=${run(repository, 'git', 'rev-parse', 'HEAD').trim()}`,
  );
  run('.', 'cmake', '--build', build);
  assert.match(run('.', `${build}/consumer`), /^4 pieces · height 40/);
});
