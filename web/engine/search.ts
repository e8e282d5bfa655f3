import { WorkerLost, type Bytes, type Found, type Progress } from './core.ts';
import { isBetter, Lane } from './lane.ts';
import { lateModuleFor, type LoadedModule } from './late_modules.ts';
import type { Pool } from './pool.ts';

export interface SearchPlan {
  genetic: boolean;
  workers: number;
  limit: { seconds: number } | { steps: number };
  /** Ends the search early, with the best so far. */
  signal?: AbortSignal | undefined;
  onBetter?: ((layout: Bytes) => void) | undefined;
  onProgress?: ((progress: SearchProgress) => void) | undefined;
}

export interface SearchProgress {
  /** The share of the time or the steps that is used, from 0 to 1. */
  done: number;
  steps: number;
  /** These two describe the best layout so far. */
  utilisation: number;
  summary: string;
}

export interface SearchResult {
  /** Missing only when the search was stopped before its first layout. */
  layout: Bytes | undefined;
  steps: number;
  /** Why it ended early, if every worker was lost for good. The pool knows of each single loss. */
  failure: WorkerLost | undefined;
}

/** Workers trade between slices. That helps most at the start, so a slice lasts a share of the search so far. */
const slices = { share: 0.1, milliseconds: { least: 12, most: 100 }, steps: { least: 2, most: 20 } };
/** How long past the time limit a worker may take to answer. */
const graceMilliseconds = 150;
const noStepLimit = Number.MAX_SAFE_INTEGER;

class Search {
  best: Found | undefined;
  steps = 0;
  over = false;
  failure: WorkerLost | undefined;
  readonly lanes: Set<Lane>;
  readonly ended: Promise<void>;
  end: () => void = () => undefined;
  private readonly plan: SearchPlan;
  private readonly began = performance.now();

  constructor(pool: Pool, searcher: LoadedModule | undefined, document: Bytes, plan: SearchPlan) {
    this.plan = plan;
    // The paper's method is one population; more workers would make it another method.
    const length = plan.genetic ? 1 : plan.workers;
    const lane = (index: number): Lane =>
      new Lane(pool, (worker) => {
        if (searcher) worker.add(searcher);
        return worker.call('startSearch', document, plan.genetic, index, length);
      });
    this.lanes = new Set(Array.from({ length }, (_, index) => lane(index)));
    this.ended = new Promise((resolve) => {
      this.end = (): void => {
        this.over = true;
        resolve();
      };
    });
  }

  /** Workers trade only between rounds, and in a fixed order, so that speed cannot change the result. */
  async bySteps(steps: number): Promise<void> {
    for (let until = 0; !this.over; until = Math.min(steps, until + this.nextSlice(until, slices.steps))) {
      const round = await Promise.all(
        [...this.lanes].map(async (lane) => ({ lane, progress: await this.advance(lane, until, Infinity) })),
      );
      if (round.map(({ lane, progress }) => this.take(lane, progress)).includes(true) || until === steps) this.end();
    }
  }

  async byTime(seconds: number): Promise<void> {
    const deadline = performance.now() + seconds * 1000;
    const timer = setInterval(() => {
      if (this.best && performance.now() > deadline + graceMilliseconds) this.end();
    }, graceMilliseconds / 3);
    void this.ended.then(() => clearInterval(timer));

    await Promise.all([...this.lanes].map((lane) => this.runUntil(lane, deadline)));
  }

  private async runUntil(lane: Lane, deadline: number): Promise<void> {
    // The first slice is empty, so that a layout shows at once.
    let slice = 0;
    while (!this.over && this.lanes.has(lane)) {
      if (this.take(lane, await this.advance(lane, noStepLimit, slice))) this.end();
      const now = performance.now();
      slice = Math.min(this.nextSlice(now - this.began, slices.milliseconds), deadline - now);
      if (slice <= 0) return;
    }
  }

  private nextSlice(used: number, { least, most }: { least: number; most: number }): number {
    return this.lanes.size > 1 ? Math.min(most, Math.max(least, Math.floor(used * slices.share))) : most;
  }

  /** A lane that keeps losing its worker drops out, and the search ends with the last of them. */
  private async advance(lane: Lane, untilSteps: number, milliseconds: number): Promise<Progress> {
    try {
      return await lane.advance(untilSteps, milliseconds, this.best);
    } catch (error) {
      if (!(error instanceof WorkerLost)) throw error;
      this.lanes.delete(lane);
      if (this.lanes.size === 0) {
        this.failure = error;
        this.end();
      }
      return { steps: 0, finished: false };
    }
  }

  /** Returns whether the solver has finished. */
  private take(from: Lane, { steps, finished, found, findings }: Progress): boolean {
    if (this.over) return finished;
    for (const lane of this.lanes) {
      if (findings && lane !== from) lane.receive(findings);
    }
    this.steps = Math.max(this.steps, steps);
    if (found && isBetter(found, this.best)) {
      this.best = found;
      this.plan.onBetter?.(found.layout);
    }
    this.reportProgress(finished);
    return finished;
  }

  private reportProgress(finished: boolean): void {
    if (!this.best) return;
    const { limit } = this.plan;
    const [used, allowed] =
      'steps' in limit ? [this.steps, limit.steps] : [(performance.now() - this.began) / 1000, limit.seconds];
    const done = finished || used >= allowed ? 1 : used / allowed;
    this.plan.onProgress?.({ done, steps: this.steps, utilisation: this.best.utilisation, summary: this.best.summary });
  }
}

/** Searches on from the document's layout, if it has one. */
export async function search(pool: Pool, document: Bytes, plan: SearchPlan): Promise<SearchResult> {
  // The module is loaded first, so that a slow network takes none of the search's time.
  const running = new Search(pool, await lateModuleFor('startSearch'), document, plan);
  if (plan.signal?.aborted) running.end();
  plan.signal?.addEventListener('abort', running.end);
  try {
    const work = 'steps' in plan.limit ? running.bySteps(plan.limit.steps) : running.byTime(plan.limit.seconds);
    await Promise.race([work, running.ended]);
    if (running.failure && !running.best) throw running.failure;
    return { layout: running.best?.layout, steps: running.steps, failure: running.failure };
  } finally {
    plan.signal?.removeEventListener('abort', running.end);
    running.end();
    for (const lane of running.lanes) lane.close();
  }
}
