import { spawnSync } from 'node:child_process';

export const paper = ['assets/examples/paper.csv', '--width', '400'];

export function lowline(words, input) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli.mjs', ...words], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}
