/** Puts the WebAssembly modules, the glue and the fonts together, in dist/ or in the folder given. */
import { createHash } from 'node:crypto';
import { copyFile, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { compile, inlined, modules, type FileTable } from './compile.ts';
import { interSubset } from './fonts.ts';
import { touchIcon } from './icon.ts';

const out = process.argv[2] ?? 'dist';
const files = {
  ui: await readFile(`${modules}/ui.wasm`),
  core: await readFile(`${modules}/core.wasm`),
  reader: await readFile(`${modules}/reader.wasm`),
  searcher: await readFile(`${modules}/searcher.wasm`),
  writer: await readFile(`${modules}/writer.wasm`),
  worker: Buffer.from(await compile('web/page/worker.ts')),
  workbook: Buffer.from(await compile('web/page/workbook_worker.ts')),
  regularFont: await interSubset('400Regular'),
  strongFont: await interSubset('600SemiBold'),
};
const endings: Record<string, string> = {
  ui: 'wasm',
  core: 'wasm',
  reader: 'wasm',
  searcher: 'wasm',
  writer: 'wasm',
  regularFont: 'ttf',
  strongFont: 'ttf',
};
const style = await compile('web/page/style.css');
const icon = await readFile('assets/icon.svg');
const notices = `# Lowline\n\n${await readFile('LICENSE', 'utf8')}\n${await readFile('NOTICES.md', 'utf8')}`;

function sha256(content: Uint8Array | string, encoding: 'hex' | 'base64'): string {
  return createHash('sha256').update(content).digest(encoding);
}

async function page(scriptSource: string, head: string[]): Promise<string> {
  const policy = [
    "default-src 'none'",
    `script-src ${scriptSource} 'wasm-unsafe-eval'`,
    "worker-src 'self' blob:",
    "connect-src 'self'",
    "manifest-src 'self'",
    "img-src 'self' data: blob:",
    // The printed report inherits this policy, and brings a style of its own.
    "style-src 'unsafe-inline'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const shared = [
    `<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}" />`,
    `<link rel="icon" href="data:image/svg+xml;base64,${icon.toString('base64')}" />`,
    `<style>${style}</style>`,
  ];
  return (await readFile('index.html', 'utf8')).replace(/<!--.*-->/, () => [...shared, ...head].join('\n    '));
}

async function buildSite(): Promise<void> {
  const hashes: Record<string, string> = {};
  const publish = async (name: string, content: Uint8Array | string): Promise<string> => {
    hashes[name] = `sha256-${sha256(content, 'base64')}`;
    await writeFile(`${out}/site/${name}`, content);
    return name;
  };
  // A name that changes with the content, so that no cache can mix two builds.
  const publishNamed = (stem: string, ending: string, content: Uint8Array | string): Promise<string> =>
    publish(`${stem}-${sha256(content, 'hex').slice(0, 10)}.${ending}`, content);

  const table: FileTable = {};
  for (const [name, bytes] of Object.entries(files))
    table[name] = { size: bytes.length, url: await publishNamed(name, endings[name] ?? 'js', bytes) };
  const script = await publishNamed('page', 'js', await compile('web/page/main.ts', table));
  await publish(
    'index.html',
    await page("'self'", [
      '<link rel="manifest" href="manifest.webmanifest" />',
      '<link rel="apple-touch-icon" href="touch-icon.png" />',
      `<script type="module" src="${script}"></script>`,
    ]),
  );
  for (const name of ['icon.svg', 'manifest.webmanifest']) await publish(name, await readFile(`assets/${name}`));
  await publish('touch-icon.png', touchIcon(icon.toString()));
  const site = JSON.stringify({ build: sha256(JSON.stringify(hashes), 'hex').slice(0, 10), script, files: hashes });
  await writeFile(
    `${out}/site/sw.js`,
    await compile('web/page/service_worker.ts', {}, { define: { LOWLINE_SITE: site } }),
  );
  await writeFile(`${out}/site/NOTICES.txt`, notices);
}

async function buildSingleFile(): Promise<void> {
  const script = await compile('web/page/main.ts', inlined(files));
  const html = await page(`'sha256-${sha256(script, 'base64')}'`, [`<script type="module">${script}</script>`]);
  await writeFile(`${out}/lowline.html`, `${html}<!--\n${notices.replaceAll('--', '- -')}-->\n`);
}

async function buildPackage(): Promise<void> {
  const forWorkers = { core: files.core, reader: files.reader, searcher: files.searcher, writer: files.writer };
  const forNode = (entry: string): Promise<string> =>
    compile(entry, inlined(forWorkers), { platform: 'node', format: 'esm' });
  await writeFile(`${out}/cli.mjs`, `#!/usr/bin/env node\n${await forNode('web/node/cli.ts')}`, { mode: 0o755 });
  await writeFile(`${out}/node.mjs`, await forNode('web/api/node.ts'));
  await writeFile(
    `${out}/browser.mjs`,
    await compile('web/api/browser.ts', inlined({ ...forWorkers, worker: files.worker }), {
      format: 'esm',
    }),
  );
  await copyFile('web/api/lowline.d.ts', `${out}/lowline.d.ts`);
}

await rm(`${out}/site`, { recursive: true, force: true });
await mkdir(`${out}/site`, { recursive: true });
await Promise.all([buildSite(), buildSingleFile(), buildPackage()]);
