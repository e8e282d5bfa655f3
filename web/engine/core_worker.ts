import { RefusedInput, WorkerLost, type Core, type Outcome, type Request } from './core.ts';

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
  private death: WorkerLost | undefined;

  constructor(start: StartThread) {
    this.thread = start(
      (outcome) => this.answer(outcome),
      (reason) => this.terminate(reason),
    );
  }

  get alive(): boolean {
    return this.death === undefined;
  }

  get busy(): boolean {
    return this.callers.length > 0;
  }

  call<Name extends keyof Core>(name: Name, ...args: Parameters<Core[Name]>): Promise<ReturnType<Core[Name]>> {
    if (this.death) return Promise.reject(this.death);
    return new Promise((resolve, reject) => {
      this.callers.push({ resolve, reject });
      this.thread.post({ name, args });
    });
  }

  terminate(reason: string = 'it was stopped'): void {
    if (this.death) return;
    this.death = new WorkerLost(reason);
    this.thread.terminate();
    for (const caller of this.callers.splice(0)) caller.reject(this.death);
  }

  private answer(outcome: Outcome): void {
    // After a failure its memory cannot be trusted.
    if ('failed' in outcome) this.terminate(outcome.failed);
    else if ('refused' in outcome) this.callers.shift()?.reject(new RefusedInput(outcome.refused));
    else this.callers.shift()?.resolve(outcome.value);
  }
}
