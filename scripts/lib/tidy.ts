/** Runs clang-tidy on each of our C++ files whose object, or the checks, changed since it last passed. */
import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';

interface Compilation {
  directory: string;
  command: string;
  file: string;
}

function compilations(build: string, extraFlags: string[]): { entry: Compilation; flags: string[] }[] {
  const entries = JSON.parse(readFileSync(`build/${build}/compile_commands.json`, 'utf8')) as Compilation[];
  return entries
    .filter(({ file }) => /^(core|shell|web|tests|scripts)\//.test(relative('.', file)))
    .map((entry) => ({ entry, flags: [...flagsOf(entry.command), ...extraFlags] }));
}

/** The flags that decide what the code means; Emscripten's own options are unknown to clang-tidy. */
function flagsOf(command: string): string[] {
  const words = execFileSync('sh', ['-c', `printf '%s\\n' ${command}`], { encoding: 'utf8' }).split('\n');
  return words.filter((word, at) => /^-(D|I|std=|isystem|msimd)/.test(word) || words[at - 1] === '-isystem');
}

function changedSince(stamp: string, ...paths: string[]): boolean {
  return !existsSync(stamp) || paths.some((path) => statSync(path).mtimeMs > statSync(stamp).mtimeMs);
}

const emscriptenFlags = execFileSync('em++', ['--cflags'], { encoding: 'utf8' }).trim().split(/\s+/);
const native = compilations('native', []);
const browserOnly = compilations('wasm', [...emscriptenFlags, '-fexceptions']).filter(
  ({ entry }) => !native.some((other) => other.entry.file === entry.file),
);
const waiting = [...native, ...browserOnly];

async function work(): Promise<void> {
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { entry, flags } = next;
    const object = join(entry.directory, / -o (\S+)/.exec(entry.command)?.[1] ?? '');
    if (!changedSince(`${object}.tidy`, object, '.clang-tidy')) continue;
    try {
      await promisify(execFile)('clang-tidy', ['--quiet', entry.file, '--', ...flags]);
      writeFileSync(`${object}.tidy`, '');
    } catch (error) {
      console.error((error as { stdout?: string }).stdout || error);
      process.exitCode = 1;
    }
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
