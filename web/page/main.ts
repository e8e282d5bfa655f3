import type { FileName } from 'lowline:files';
import createUi from 'lowline:ui';
import { messageOf, type Bytes } from '../engine/core.ts';
import { loadFile, sizeOf } from '../engine/files.ts';
import { Database } from './database.ts';
import { Frames } from './frames.ts';
import { listenToClipboard } from './grid_cell.ts';
import { BrowserHost } from './host.ts';
import { listenForKeys } from './keyboard.ts';
import { Mirror } from './mirror.ts';
import { keepOffline } from './offline.ts';
import { startPlainPage } from './plain.ts';
import { passPointerToCanvas } from './pointer.ts';
import { elementById, hideSplash, showFault, showProgress } from './splash.ts';
import { browserPool } from './threads.ts';
import type { Ui } from './ui.ts';
import { WakeLock } from './wake_lock.ts';

const firstFiles = ['ui', 'core', 'worker', 'regularFont', 'strongFont'] as const satisfies FileName[];
type FirstFiles = Record<(typeof firstFiles)[number], Bytes>;

async function loadFirstFiles(): Promise<FirstFiles> {
  const total = firstFiles.reduce((sum, name) => sum + sizeOf(name), 0);
  let loaded = 0;
  const onBytes = (count: number): void => showProgress((loaded += count) / total);
  const entries = await Promise.all(firstFiles.map(async (name) => [name, await loadFile(name, onBytes)]));
  return Object.fromEntries(entries) as FirstFiles;
}

function followPreferences(frames: Frames): void {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const still = matchMedia('(prefers-reduced-motion: reduce)');
  const touch = matchMedia('(pointer: coarse)');
  const report = (): void => frames.tell((ui) => ui.setPreferences(dark.matches, still.matches, touch.matches));
  for (const query of [dark, still, touch]) query.addEventListener('change', report);
  report();
}

/** Moving the window to a screen of another density need not resize it, and a resize is all that SDL heeds. */
function followDensity(): void {
  const onChange = (): void => {
    dispatchEvent(new Event('resize'));
    followDensity();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, { once: true });
}

function surviveLostGraphics(canvas: HTMLCanvasElement, frames: Frames): void {
  canvas.addEventListener('webglcontextlost', (event) => {
    // This asks the browser to give the context back.
    event.preventDefault();
    // In the address too, in case the browser's storage is off.
    const keepJob = (): void => frames.tell((ui) => ui.putJobInAddress());
    showFault(
      'The browser has taken its graphics away. Lowline goes on when they return; your job is safe, also if you reload.',
      keepJob,
    );
  });
  canvas.addEventListener('webglcontextrestored', () => {
    hideSplash();
    frames.tell((ui) => ui.restoreGraphics());
  });
}

function saveOnLeaving(ui: Ui, frames: Frames): void {
  const save = (): boolean => {
    // A field takes what is being typed into it when it hears this.
    document.activeElement?.dispatchEvent(new Event('blur'));
    return ui.saveNow();
  };
  document.addEventListener('visibilitychange', () => (document.hidden ? save() : frames.tell(() => ui.refresh())));
  addEventListener('pagehide', save);
  addEventListener('beforeunload', (event) => save() || event.preventDefault());
}

/** `throwIfAborted` is the youngest feature that the scripts use. */
function canRun(wasm: Bytes): boolean {
  return 'WebAssembly' in globalThis && WebAssembly.validate(wasm) && 'throwIfAborted' in AbortSignal.prototype;
}

async function start(): Promise<void> {
  const database = new Database();
  const files = await loadFirstFiles();
  if (!canRun(files.core)) {
    return showFault(
      'This browser cannot run Lowline, which needs WebAssembly with SIMD and exceptions. ' +
        'Try Chrome or Edge 100, Firefox 100, Safari 16.4, or a later one.',
    );
  }
  document.fonts.add(new FontFace('Inter', files.regularFont));
  const canvas = elementById('canvas', HTMLCanvasElement);
  const root = elementById('mirror', HTMLElement);
  passPointerToCanvas(root, canvas);

  const ui = (await createUi({ canvas, wasmBinary: files.ui })) as Ui;
  const mirror = new Mirror(root, (id) => (kind, value) => frames.tell(() => ui.control(id, kind, value)));
  const wakeLock = new WakeLock();
  let isLoading = true;
  const frames: Frames = new Frames(
    ui,
    () => {
      mirror.update(ui.takeMirror());
      wakeLock.want(ui.needsScreenOn());
      if (isLoading && ui.hasStarted()) hideSplash();
      isLoading &&= !ui.hasStarted();
    },
    () =>
      showFault(
        `Something has gone wrong in Lowline ${LOWLINE_VERSION}. Reload to go on with your job as it was last saved.`,
      ),
  );
  const pool = browserPool(files.worker, files.core);
  if (!ui.start(new BrowserHost(frames, pool, database), files.regularFont, files.strongFont))
    return startPlainPage(pool);

  addEventListener('unhandledrejection', ({ reason }: PromiseRejectionEvent) =>
    frames.tell(() => ui.onFailure('other', `Lowline failed: ${messageOf(reason)}`)),
  );

  const arrive = (): void =>
    frames.tell(() => ui.arrive(location.hash.slice(1), typeof history.state === 'string' ? history.state : ''));
  arrive();
  addEventListener('popstate', arrive);
  followPreferences(frames);
  saveOnLeaving(ui, frames);
  if ('storage' in navigator)
    void navigator.storage.persisted().then(
      (isKept) => isKept && frames.tell(() => ui.onStoragePromise(true, false)),
      () => undefined,
    );
  addEventListener('resize', () => frames.tell(() => ui.repaint(), 'soon'));
  followDensity();
  listenForKeys(
    (name) => frames.tell(() => ui.key(name)),
    () => ui.hasClicker(),
  );
  listenToClipboard(
    () => ui.copyCells(),
    (cell) => mirror.senderOf(cell),
  );
  surviveLostGraphics(canvas, frames);
  keepOffline((notice) => frames.tell(() => ui.notify(notice)));
}

start().catch((error: unknown) => showFault(`Lowline could not load: ${messageOf(error)}`));
