import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { serveFolder } from '../../scripts/lib/static_server.ts';
import { countColour, inFull, site, visit } from '../support/page.mjs';
import { workbook } from '../support/workbook.mjs';

const controlled = (page) =>
  page.evaluate(
    () =>
      new Promise((done) =>
        navigator.serviceWorker.controller ? done() : (navigator.serviceWorker.oncontrollerchange = () => done()),
      ),
  );

async function openWorkbook(user) {
  await user.upload(
    'a.xlsx',
    workbook({
      Parts: [
        ['w', 'h', 'qty'],
        [30, 40, 7],
      ],
    }),
  );
  await user.status(/7 pieces/);
}

/** The puzzle, a lesson, a move by hand, and the report. */
async function learnAndEdit(user) {
  await user.press('Your turn');
  await user.press('Piece 1: 5 × 10');
  await user.status(/with 11 pieces to go/);
  await user.press('Next lesson');
  await user.press('Step');
  for (const name of ['End lesson', 'Examples', 'Twelve pieces', 'Edit layout']) await user.press(name);
  await user.keys('p', 'ArrowRight');
  await user.status(/^12 pieces/);
  assert.match(String(await user.download('Export', 'Report file')), /^<!doctype html/i);
}

test('with no server, the lessons, editing and the report work', async (t) => {
  const { url, server } = await serveFolder('dist/site');
  const user = await visit(t, { ...inFull, address: url });
  await controlled(user.page);
  server.close();
  server.closeAllConnections();
  await user.page.reload();
  await learnAndEdit(user);
});

test('after one visit it works with no server; an update comes whole, and keeps the work', async (t) => {
  const folder = mkdtempSync(`${tmpdir()}/lowline-`);
  cpSync('dist/site', `${folder}/site`, { recursive: true });
  const { url, server } = await serveFolder(`${folder}/site`);
  t.after(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });
  const user = await visit(t, { ...inFull, address: url });
  await controlled(user.page);
  const script = () => user.page.evaluate(() => document.querySelector('script').src);
  const update = () =>
    user.page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise(
        (done) => (installing.onstatechange = () => /activated|redundant/.test(installing.state) && done()),
      );
    });
  const first = await script();

  rmSync(`${folder}/site`, { recursive: true });
  await user.page.reload();
  await openWorkbook(user);

  execFileSync('node_modules/.bin/tsx', ['scripts/lib/bundle.ts', folder], {
    env: { ...process.env, LOWLINE_VERSION: '99.0.0' },
  });
  const page = readdirSync(`${folder}/site`).find((name) => name.startsWith('page-'));
  cpSync(`${folder}/site/${page}`, `${folder}/held-back`);
  rmSync(`${folder}/site/${page}`);
  await update();
  await user.page.reload();
  await user.status(/7 pieces/);
  assert.equal(await script(), first);

  cpSync(`${folder}/held-back`, `${folder}/site/${page}`);
  await update();
  await user.sees(/new version/);
  await user.page.reload();
  await user.status(/7 pieces/);
  assert.equal(await script(), url + page);
});

test('a host may add to the page, and a cache that was cleared is filled again', async (t) => {
  const folder = mkdtempSync(`${tmpdir()}/lowline-`);
  cpSync('dist/site', folder, { recursive: true });
  appendFileSync(`${folder}/index.html`, '<!-- added by the host -->');
  const { url, server } = await serveFolder(folder);
  t.after(() => server.close());
  const user = await visit(t, { ...inFull, address: url });
  await controlled(user.page);
  const countFiles = () =>
    user.page.evaluate(async () => (await (await caches.open((await caches.keys())[0])).keys()).length);
  const whole = await countFiles();
  await user.page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await user.page.reload();
  await user.status();
  for (let tries = 0; (await countFiles()) < whole; tries++) assert.ok(tries < 5000, 'the cache stays empty');
  rmSync(folder, { recursive: true });
  await user.page.reload();
  await user.status();
});

test('a host that serves no index for a folder works offline too', async (t) => {
  const { url, server } = await serveFolder('dist/site');
  server.prependListener('request', (request) => request.url === '/' && (request.url = '/no-index'));
  const user = await visit(t, { ...inFull, address: `${url}index.html` });
  await controlled(user.page);
  server.close();
  server.closeAllConnections();
  await user.page.reload();
  await user.status();
});

test('a host that lacks a file is told of, since the page will not work offline', async (t) => {
  const { url, server } = await serveFolder('dist/site');
  t.after(() => server.close());
  server.prependListener('request', (request) => request.url.startsWith('/writer-') && (request.url = '/missing'));
  await (await visit(t, { ...inFull, address: url })).sees(/cannot keep itself for use offline/);
});

test("the builds carry a home-screen icon, Lowline's licence and every notice", () => {
  const icon = PNG.sync.read(readFileSync('dist/site/touch-icon.png'));
  assert.deepEqual([icon.width, icon.data.readUInt32BE(0), countColour(icon, 0xee8866)], [180, 0x1b2130ff, 67 * 39]);
  for (const file of ['dist/site/NOTICES.txt', 'dist/lowline.html']) {
    const text = readFileSync(file, 'utf8');
    assert.ok(text.includes(readFileSync('LICENSE', 'utf8')) && text.includes('Tristan Grimmer'), file);
  }
});

test('the page can be installed', async (t) => {
  const user = await visit(t, inFull);
  const session = await user.page.context().newCDPSession(user.page);
  const { errors, data } = await session.send('Page.getAppManifest');
  assert.deepEqual([errors, JSON.parse(data).display], [[], 'standalone']);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  assert.deepEqual(
    installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito'),
    [],
  );
});

test('the single file runs from disk', async (t) => {
  const user = await visit(t, { ...inFull, address: pathToFileURL(resolve('dist/lowline.html')).href });
  await openWorkbook(user);
  await user.press('Pack');
  await user.status(/^7 pieces/);
  await user.press('Show the lessons');
  await learnAndEdit(user);
});

test('the first load is at most 900 KB gzipped, from one origin, and the policy holds it there', async (t) => {
  const requests = [];
  const user = await visit(t, {
    serviceWorkers: 'block',
    before: (page) => page.on('request', (request) => requests.push(request.url())),
  });
  const fetched = requests.filter((url) => !/^(blob|data):/.test(url));
  assert.ok(fetched.every((url) => url.startsWith(site)));
  const size = fetched.reduce(
    (sum, url) => sum + gzipSync(readFileSync(`dist/site/${url.slice(site.length) || 'index.html'}`)).length,
    0,
  );
  assert.ok(size <= 900_000, `${size} bytes`);

  // The test's own server, under another name.
  const violated = await user.page.evaluate(
    (other) =>
      new Promise((done) => {
        document.addEventListener('securitypolicyviolation', (event) => done(event.effectiveDirective));
        fetch(other, { mode: 'no-cors' }).then(
          () => done('nothing'),
          () => undefined,
        );
      }),
    site.replace('127.0.0.1', 'localhost'),
  );
  assert.equal(violated, 'connect-src');
});
