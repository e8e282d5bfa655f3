/** Puts the WebAssembly modules, the glue and the fonts together in dist/. */
import { createHash } from 'node:crypto';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { compile, inlined, type FileTable } from './compile.ts';
import { interSubset } from './fonts.ts';

const files = {
  ui: await readFile('build/wasm/web/ui.wasm'),
  core: await readFile('build/wasm/web/core.wasm'),
  worker: Buffer.from(await compile('web/page/worker.ts')),
  workbook: Buffer.from(await compile('web/page/workbook_worker.ts')),
  regularFont: await interSubset('400Regular'),
  strongFont: await interSubset('600SemiBold'),
};
const endings: Record<string, string> = { ui: 'wasm', core: 'wasm', regularFont: 'ttf', strongFont: 'ttf' };
const style = await compile('web/page/style.css');
const icon = await readFile('assets/icon.svg');

async function page(head: string[]): Promise<string> {
  const html = await readFile('index.html', 'utf8');
  const shared = [
    `<link rel="icon" href="data:image/svg+xml;base64,${icon.toString('base64')}" />`,
    `<style>${style}</style>`,
  ];
  return html.replace(/<!--.*-->/, () => [...shared, ...head].join('\n    '));
}

/** A name that changes with the content, so that a cache can never mix two builds. */
async function publish(name: string, ending: string, content: Uint8Array | string): Promise<string> {
  const url = `${name}-${createHash('sha256').update(content).digest('hex').slice(0, 10)}.${ending}`;
  await writeFile(`dist/site/${url}`, content);
  return url;
}

async function buildSite(): Promise<void> {
  const table: FileTable = {};
  for (const [name, bytes] of Object.entries(files)) {
    table[name] = { size: bytes.length, url: await publish(name, endings[name] ?? 'js', bytes) };
  }
  const script = await publish('page', 'js', await compile('web/page/main.ts', table));
  await writeFile('dist/site/index.html', await page([`<script type="module" src="${script}"></script>`]));
}

async function buildSingleFile(): Promise<void> {
  const script = await compile('web/page/main.ts', inlined(files));
  await writeFile('dist/lowline.html', await page([`<script type="module">${script}</script>`]));
}

async function buildCommandLine(): Promise<void> {
  const script = await compile('web/node/cli.ts', inlined({ core: files.core }), { platform: 'node', format: 'esm' });
  await writeFile('dist/cli.mjs', `#!/usr/bin/env node\n${script}`, { mode: 0o755 });
}

await rm('dist', { recursive: true, force: true });
await mkdir('dist/site', { recursive: true });
await Promise.all([buildSite(), buildSingleFile(), buildCommandLine()]);
