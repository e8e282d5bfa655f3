import {
  RefusedInput,
  WorkerLost,
  WorkerStopped,
  type Core,
  type LateModule,
  type Outcome,
  type Request,
} from './core.ts';
import type { LoadedModule } from './late_modules.ts';

/** A browser's or Node's worker, reduced to what both can do. */
export interface Thread {
  post(request: Request): void;
  terminate(): void;
}
export type StartThread = (onOutcome: (outcome: Outcome) => void, onDeath: (reason: string) => void) => Thread;

interface Caller {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** Calls the core's functions in a worker. */
export class CoreWorker {
  private readonly thread: Thread;
  private readonly callers: Caller[] = [];
  private readonly onLost: (reason: string) => void;
  private death: WorkerLost | WorkerStopped | undefined;
  private reported = false;
  private readonly modules = new Set<LateModule>();

  /** `onLost` hears of a death once, when it first costs a call: an idle worker that dies loses nothing. */
  constructor(start: StartThread, onLost: (reason: string) => void) {
    this.onLost = onLost;
    this.thread = start(
      (outcome) => this.answer(outcome),
      (reason) => this.end(new WorkerLost(reason)),
    );
  }

  get alive(): boolean {
    return this.death === undefined;
  }

  get busy(): boolean {
    return this.callers.length > 0;
  }

  add(late: LoadedModule): void {
    if (!this.modules.has(late.module) && this.alive) this.thread.post(late);
    this.modules.add(late.module);
  }

  call<Name extends keyof Core>(name: Name, ...args: Parameters<Core[Name]>): Promise<ReturnType<Core[Name]>> {
    return new Promise((resolve, reject) => {
      this.callers.push({ resolve, reject });
      if (this.death) this.rejectCalls(this.death);
      else this.thread.post({ name, args });
    });
  }

  stop(): void {
    this.end(new WorkerStopped('it was stopped'));
  }

  private end(death: WorkerLost | WorkerStopped): void {
    if (this.death) return;
    this.death = death;
    this.thread.terminate();
    this.rejectCalls(death);
  }

  private rejectCalls(death: Error): void {
    if (death instanceof WorkerLost && this.busy && !this.reported) {
      this.reported = true;
      this.onLost(death.message);
    }
    for (const caller of this.callers.splice(0)) caller.reject(death);
  }

  private answer(outcome: Outcome): void {
    // After a failure its memory cannot be trusted.
    if ('failed' in outcome) this.end(new WorkerLost(outcome.failed));
    else if ('refused' in outcome) this.callers.shift()?.reject(new RefusedInput(outcome.refused));
    else this.callers.shift()?.resolve(outcome.value);
  }
}
