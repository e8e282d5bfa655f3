/**
 * Runs clang-tidy on our C++. Most of a file's time would go into the standard headers, so a folder is checked as one
 * file. That also finds two private names that would clash once their files are compiled in one batch.
 * A folder is checked if some of it has been compiled since it last passed. Given files, only those are checked.
 */
import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';

interface Compilation {
  directory: string;
  command: string;
  file: string;
}

interface Batch {
  /** From the repository's root. */
  sources: string[];
  flags: string[];
  objects: string[];
}

/** A batch that scripts/cmake/batches.cmake has written only includes its sources. */
function sourcesOf(file: string): string[] {
  const path = relative('.', file);
  if (path.includes('/batches/')) return readFileSync(path, 'utf8').match(/(?<=#include ").+(?=")/g) ?? [];
  return /^(core|shell|web|tests|scripts)\//.test(path) ? [path] : [];
}

/** The flags that decide what the code means; Emscripten's own options are unknown to clang-tidy. */
function flagsOf(command: string): string[] {
  const words = execFileSync('sh', ['-c', `printf '%s\\n' ${command}`], { encoding: 'utf8' }).split('\n');
  return words.filter((word, at) => /^-(D|I|std=|isystem|msimd)/.test(word) || words[at - 1] === '-isystem');
}

function batchesOf(build: string, extraFlags: string[]): Batch[] {
  const compilations = JSON.parse(readFileSync(`build/${build}/compile_commands.json`, 'utf8')) as Compilation[];
  return compilations.flatMap(({ directory, command, file }) => {
    const sources = sourcesOf(file);
    const object = join(directory, / -o (\S+)/.exec(command)?.[1] ?? '');
    return sources.length === 0 ? [] : { sources, flags: [...flagsOf(command), ...extraFlags], objects: [object] };
  });
}

function mergedByFolder(batches: Batch[]): Batch[] {
  const folders = new Map<string, Batch>();
  for (const { sources, flags, objects } of batches) {
    // A program of its own, such as a fuzzer, is in no batch and stays alone.
    const key = objects.some((it) => it.includes('/batches/')) ? dirname(sources[0] ?? '') : sources.join();
    const folder = folders.get(key) ?? { sources: [], flags, objects: [] };
    folders.set(key, {
      sources: [...folder.sources, ...sources].sort(),
      flags,
      objects: [...folder.objects, ...objects],
    });
  }
  return [...folders.values()];
}

/** What both builds compile is checked once, as the native build has it. */
function allBatches(): Batch[] {
  const native = batchesOf('native', []);
  const checkedNatively = new Set(native.flatMap(({ sources }) => sources));
  const emscriptenFlags = execFileSync('em++', ['--cflags'], { encoding: 'utf8' }).trim().split(/\s+/);
  const browser = batchesOf('wasm', [...emscriptenFlags, '-fexceptions']);
  return [...native, ...browser.filter(({ sources }) => !sources.every((source) => checkedNatively.has(source)))];
}

function stampOf({ objects }: Batch): string {
  return `${objects[0]}.tidy`;
}

function hasPassed(batch: Batch): boolean {
  if (!existsSync(stampOf(batch))) return false;
  const passedAt = statSync(stampOf(batch)).mtimeMs;
  return [...batch.objects, '.clang-tidy'].every((path) => statSync(path).mtimeMs <= passedAt);
}

async function passes(words: string[], flags: string[]): Promise<boolean> {
  try {
    await promisify(execFile)('clang-tidy', ['--quiet', ...words, '--', ...flags], { maxBuffer: 2 ** 26 });
    return true;
  } catch (error) {
    console.error((error as { stdout?: string }).stdout || error);
    process.exitCode = 1;
    return false;
  }
}

async function check({ sources, flags }: Batch, scratch: string): Promise<boolean> {
  writeFileSync(scratch, sources.map((it) => `#include "${it}" // NOLINT(bugprone-suspicious-include)\n`).join(''));
  const outcomes = [await passes([scratch], flags)];
  // An unused using-declaration is found only in the very file that clang-tidy is given.
  const withUsing = sources.filter((source) => /^\s*using [\w:]+;/m.test(readFileSync(source, 'utf8')));
  if (withUsing.length > 0) outcomes.push(await passes(['--checks=-*,misc-unused-using-decls', ...withUsing], flags));
  return outcomes.every(Boolean);
}

/** A header is checked with the source file of its name. */
const chosen = new Set(process.argv.slice(2).map((path) => path.replace(/\.hpp$/, '.cpp')));
const waiting = mergedByFolder(allBatches())
  .filter((batch) => !hasPassed(batch))
  .map((batch) => ({ ...batch, sources: batch.sources.filter((source) => chosen.size === 0 || chosen.has(source)) }))
  .filter(({ sources }) => sources.length > 0);

async function work(_: unknown, core: number): Promise<void> {
  for (let batch = waiting.pop(); batch; batch = waiting.pop()) {
    if ((await check(batch, `build/tidy_${core}.cpp`)) && chosen.size === 0) writeFileSync(stampOf(batch), '');
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
