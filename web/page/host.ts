import { messageOf, type Bytes } from '../engine/core.ts';
import type { Pool } from '../engine/pool.ts';
import type { Frames } from './frames.ts';
import { GenerationSeeker } from './generation_seeker.ts';
import { Incoming } from './incoming.ts';
import { copyText, download } from './outgoing.ts';
import type { Host, Task, Ui } from './ui.ts';

/** Carries the shell's requests to the browser and the workers, and their answers back. */
export class BrowserHost implements Host {
  private readonly frames: Frames;
  private readonly pool: Pool;
  private readonly incoming: Incoming;
  private readonly seeker: GenerationSeeker;
  private readonly tasks = new Map<Task, AbortController>();

  constructor(frames: Frames, pool: Pool) {
    this.frames = frames;
    this.pool = pool;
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

  readList(bytes: Bytes): void {
    this.begin('list', async (tell, signal) => {
      const reading = await this.pool.run((worker) => worker.call('readList', bytes), signal);
      tell((ui) => ui.onList(reading));
    });
  }

  seekGeneration(document: Bytes, generation: number): void {
    this.seeker.seek(document, generation);
  }

  stopSeeking(): void {
    this.seeker.stop();
  }

  share(fragment: string): void {
    history.replaceState(null, '', `#${fragment}`);
    const link = location.href;
    this.begin('other', async (tell) => {
      const copied = await copyText(link);
      tell((ui) => ui.onShared(link, copied));
    });
  }

  exportAs(document: Bytes, format: string, fileName: string): void {
    this.begin('other', async () => download(await this.pool.call('render', document, format), fileName));
  }

  /** A task ends the one before it of its kind, and an ended task tells the shell nothing more. */
  private begin(task: Task, work: (tell: Frames['tell'], signal: AbortSignal) => Promise<void>): void {
    const control = new AbortController();
    this.tasks.get(task)?.abort();
    if (task !== 'other') this.tasks.set(task, control);
    const tell = (event: (ui: Ui) => void): void => {
      if (!control.signal.aborted) this.frames.tell(event);
    };
    work(tell, control.signal).catch((error: unknown) => tell((ui) => ui.onFailure(task, messageOf(error))));
  }
}
