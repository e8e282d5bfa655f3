import { messageOf, WorkerLost, type Bytes } from '../engine/core.ts';
import type { Pool } from '../engine/pool.ts';
import { runExperiment } from '../engine/experiment.ts';
import { looksLikeWorkbook } from '../engine/files.ts';
import { search } from '../engine/search.ts';
import { failureOf, type Database, type RecordWrite } from './database.ts';
import type { Frames } from './frames.ts';
import { GenerationSeeker } from './generation_seeker.ts';
import { Incoming } from './incoming.ts';
import { keepText, keptNames, keptText } from './kept_texts.ts';
import { language } from './language.ts';
import { measureText, renderText } from './lettering.ts';
import { copyText, download, printPage, qrCode, svgToPng } from './outgoing.ts';
import { readWorkbook, workersFor } from './threads.ts';
import { renderDocument } from '../engine/rendering.ts';
import { clearPreview, showPreview } from './preview.ts';
import type { Host, Task } from './ui.ts';

/** Carries the shell's requests to the browser and the workers, and their answers back. */
export class BrowserHost implements Host {
  readonly download = download;
  readonly keepText = keepText;
  readonly keptText = keptText;
  readonly keptNames = keptNames;
  readonly measureText = measureText;
  readonly renderText = renderText;
  private readonly frames: Frames;
  private readonly pool: Pool;
  private readonly database: Database;
  private readonly incoming: Incoming;
  private readonly seeker: GenerationSeeker;
  private hasAskedToKeep = false;
  private readonly tasks = new Map<Task, AbortController>();

  constructor(frames: Frames, pool: Pool, database: Database) {
    this.frames = frames;
    this.pool = pool;
    this.database = database;
    database.onChange = (keys: string[]): void =>
      frames.tell((ui) => keys.forEach((key) => ui.onRecordChanged(key)), 'soon');
    pool.onFailure = (reason: string): void => frames.tell((ui) => ui.onWorkerFailure(reason));
    this.incoming = new Incoming(
      (bytes, name) => frames.tell((ui) => ui.openInput(bytes, name)),
      (message) => frames.tell((ui) => ui.onFailure('other', message)),
    );
    this.seeker = new GenerationSeeker(
      pool,
      (view) => frames.tell((ui) => ui.onGeneration(view)),
      (message) => frames.tell((ui) => ui.onFailure('generation', message)),
    );
  }

  wake(): void {
    this.frames.wake();
  }

  wakeIn(seconds: number): void {
    this.frames.wakeIn(seconds);
  }

  chooseFile(): void {
    this.incoming.chooseFile();
  }

  readList(bytes: Bytes, options: Bytes): void {
    this.begin('list', async (tell, signal) => {
      const list = looksLikeWorkbook(bytes) ? await readWorkbook(bytes) : bytes;
      const reading = await this.pool.callUntil(signal, 'examineList', list, options);
      tell((ui) => ui.onList(reading));
    });
  }

  seekGeneration(document: Bytes, generation: number): void {
    this.seeker.seek(document, generation);
  }

  stopSeeking(): void {
    this.seeker.stop();
  }

  startSearch(document: Bytes, seconds: number, pieces: number): void {
    this.begin('search', async (tell, signal) => {
      const onBetter = (layout: Bytes): void => tell((ui) => ui.onLayout(layout));
      const { failure } = await search(this.pool, document, {
        genetic: false,
        workers: workersFor(pieces, this.pool.cores),
        limit: { seconds },
        signal,
        onBetter,
      });
      if (failure) throw new Error(`The search ended early, with the best layout so far: ${messageOf(failure)}`);
      tell((ui) => ui.onSearchEnd());
    });
  }

  startExperiment(experiment: Bytes): void {
    this.begin('experiment', async (tell, signal) => {
      const onTrial = (trial: Bytes): void => tell((ui) => ui.onTrial(trial), 'soon');
      await runExperiment(this.pool, experiment, { workers: workersFor(0, this.pool.cores), signal, onTrial });
    });
  }

  cancel(task: Task): void {
    this.tasks.get(task)?.abort();
  }

  share(fragment: string): void {
    const link = `${location.href.split('#')[0]}#${fragment}`;
    this.begin('other', async (tell) => {
      const copied = await copyText(link);
      tell((ui) => ui.onShared(link, copied, qrCode(link)));
    });
  }

  writesDecimalCommas(): boolean {
    return (1.5).toLocaleString(language).includes(',');
  }

  exportAs(document: Bytes, asked: string, fileName: string): void {
    // Swiss spreadsheets expect semicolons, although the decimal mark there is a point.
    const isSwiss = /-(CH|LI)\b/i.test(language) && ['csv', 'list', 'stock'].includes(asked);
    const format = isSwiss ? `${asked}-semicolon-point` : asked;
    this.begin('other', async () => {
      const content = await renderDocument(this.pool, document, format);
      if (fileName === '') await printPage(content);
      else download(fileName.endsWith('.png') ? await svgToPng(content) : content, fileName);
    });
  }

  print(page: Bytes): void {
    this.begin('other', () => printPage(page));
  }

  preview(document: Bytes, format: string): void {
    clearPreview();
    this.begin('preview', async (_, signal) => {
      const content = await this.pool.call('render', document, format);
      if (!signal.aborted) showPreview(content, format);
    });
  }

  showAddress(fragment: string, entry: string, isNewEntry: boolean): void {
    const address = location.href.split('#')[0] + (fragment && `#${fragment}`);
    try {
      history[isNewEntry ? 'pushState' : 'replaceState'](entry, '', address);
    } catch (error) {
      // Safari refuses more than a hundred changes in ten seconds, as when Page Down is held.
      if (!(error instanceof DOMException && error.name === 'SecurityError')) throw error;
    }
  }

  date(): number {
    return Date.now();
  }

  dateText(date: number, withTime: boolean): string {
    return new Date(date).toLocaleString(language, {
      dateStyle: 'medium',
      ...(withTime && { timeStyle: 'short' }),
    });
  }

  newId(): string {
    const letters = Array.from(crypto.getRandomValues(new Uint8Array(7)), (byte) => (byte % 36).toString(36));
    return Date.now().toString(36).padStart(9, '0') + letters.join('');
  }

  readRecords(request: number, prefix: string, withBodies: boolean): void {
    this.database.read(prefix, withBodies).then(
      (records) => this.frames.tell((ui) => ui.onRecordsRead(request, records, '')),
      (error: unknown) => this.frames.tell((ui) => ui.onRecordsRead(request, [], failureOf(error))),
    );
  }

  writeRecords(writes: RecordWrite[]): void {
    this.database.write(writes).then(
      (conflicts) => this.frames.tell((ui) => ui.onRecordsWritten(conflicts, ''), 'soon'),
      (error: unknown) => this.frames.tell((ui) => ui.onRecordsWritten([], failureOf(error))),
    );
  }

  askToKeepStorage(): void {
    if (this.hasAskedToKeep) return;
    this.hasAskedToKeep = true;
    const clearsSoon = navigator.vendor.startsWith('Apple') && !matchMedia('(display-mode: standalone)').matches;
    // A page without HTTPS has no such call.
    const asking = 'storage' in navigator ? navigator.storage.persist() : Promise.resolve(false);
    void asking.catch(() => false).then((isKept) => this.frames.tell((ui) => ui.onStoragePromise(isKept, clearsSoon)));
  }

  /** A task ends the one before it of its kind, and an ended task tells the shell nothing more. */
  private begin(task: Task, work: (tell: Frames['tell'], signal: AbortSignal) => Promise<void>): void {
    const control = new AbortController();
    this.cancel(task);
    if (task !== 'other') this.tasks.set(task, control);
    const tell: Frames['tell'] = (event, when) => {
      if (!control.signal.aborted) this.frames.tell(event, when);
    };
    work(tell, control.signal).catch((error: unknown) =>
      tell((ui) => ui.onFailure(task, (error instanceof WorkerLost ? 'The work failed: ' : '') + messageOf(error))),
    );
  }
}
