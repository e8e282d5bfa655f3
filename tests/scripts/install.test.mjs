import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { test } from 'node:test';

const realTools = ['bash', 'cat', 'cmp', 'cp', 'env', 'grep', 'mkdir', 'rm', 'sed', 'sort'];
const buildTools = (emscripten) => ({
  emcc: `echo ${emscripten}`,
  emcmake: '',
  cmake: 'echo cmake version 3.28.3',
  ninja: '',
  node: '',
  npm: '',
  git: '',
});

/** A machine whose PATH has only stand-ins: shell scripts by name, each of which notes that it was called. */
function machine(t, { root, tools }) {
  const folder = mkdtempSync(`${tmpdir()}/lowline-`);
  t.after(() => rmSync(folder, { recursive: true }));
  const write = (path, body) => {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    const note = `echo "\${0##*/} $*" >>'${folder}/calls'`;
    writeFileSync(`${folder}/${path}`, `#!/bin/sh\n${note}\n${body}\n`, { mode: 0o755 });
  };
  const stock = (place, scripts) => Object.entries(scripts).forEach(([name, body]) => write(`${place}/${name}`, body));
  stock('bin', { id: `echo ${root ? 0 : 1000}`, ...tools });
  stock('from-apt', buildTools('3.1.6'));
  stock('from-conda/build/bin', {
    ...buildTools('4.0.9'),
    'em-config': 'echo "${EM_BINARYEN_ROOT:-.cache/conda/build}"',
    'wasm-opt': 'echo --old-options',
  });
  stock('from-conda/binaryen/bin', { 'wasm-opt': 'echo --no-stack-ir' });
  for (const name of realTools)
    symlinkSync(execFileSync('which', [name], { encoding: 'utf8' }).trim(), `${folder}/bin/${name}`);
  cpSync('scripts', `${folder}/scripts`, { recursive: true });

  return (commands = 'need_compilers; emcc -dumpversion; echo "${EM_BINARYEN_ROOT:-}"') => {
    rmSync(`${folder}/calls`, { force: true });
    const script = `set -euo pipefail; source scripts/lib/install.sh; ${commands}`;
    const result = spawnSync(`${folder}/bin/bash`, ['--norc', '-c', script], {
      cwd: folder,
      env: { PATH: `${folder}/bin` },
      encoding: 'utf8',
    });
    return { ...result, calls: existsSync(`${folder}/calls`) ? readFileSync(`${folder}/calls`, 'utf8') : '' };
  };
}

const apt = {
  'dpkg-query': 'exit 1',
  'apt-cache': '[ "$2" = firefox-esr ] || echo "  Candidate: 1.0"',
  'apt-get': 'case "$*" in *emscripten*) cp from-apt/* bin ;; esac',
};
const micromamba = 'mkdir -p .cache/conda; cp -r "from-conda/${5##*/}" "$5"';

test('the Emscripten on the PATH is used, whichever it is, and no other is installed', (t) => {
  const run = machine(t, { root: true, tools: { ...apt, micromamba, ...buildTools('3.1.58') } });
  const { stdout, calls } = run();
  assert.equal(stdout, '3.1.58\n\n');
  assert.doesNotMatch(calls, /emscripten|micromamba/);
});

test('root on any system with apt gets the tools from there', (t) => {
  const { stdout, calls } = machine(t, { root: true, tools: { ...apt, micromamba } })();
  assert.equal(stdout, '3.1.6\n\n');
  assert.match(calls, /^apt-get install .* emscripten cmake ninja-build npm git$/m);
  assert.doesNotMatch(calls, /micromamba/);
});

test('a package that the system lacks is named, and the others are still installed', (t) => {
  const { stderr, calls } = machine(t, { root: true, tools: apt })('need_packages firefox-esr xvfb');
  assert.match(stderr, /no package firefox-esr/);
  assert.match(calls, /^apt-get install .*recommends xvfb$/m);
});

for (const [who, options] of Object.entries({
  'a user without root': { root: false, tools: { ...apt, sudo: 'exit 1', micromamba } },
  'a system without apt': { root: true, tools: { conda: micromamba } },
  'a system with too old an Emscripten': { root: false, tools: { ...buildTools('3.1.5'), micromamba } },
})) {
  test(`${who} gets the tools from conda-forge, once, with a Binaryen that suits them`, (t) => {
    const run = machine(t, options);
    const first = run();
    assert.match(first.stdout, /^4\.0\.9\n.*\.cache\/conda\/binaryen\n$/, first.stderr);
    assert.doesNotMatch(first.calls, /apt-get/);
    const second = run();
    assert.equal(second.stdout, first.stdout);
    assert.doesNotMatch(second.calls, /env create/);
  });
}

test('with no way to install, exactly what is missing is named', (t) => {
  const tools = { ...buildTools('3.1.5'), cmake: 'echo cmake version 3.22.1' };
  const { status, stderr } = machine(t, { root: false, tools })();
  assert.equal(status, 1);
  assert.match(stderr, /on the PATH:\nEmscripten 3\.1\.6 or later\nCMake 3\.25 or later\nInstall them.*micromamba/);
});
