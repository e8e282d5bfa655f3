import type { Bytes } from './core.ts';
import type { Pool } from './pool.ts';

export interface ExperimentPlan {
  workers: number;
  signal?: AbortSignal;
  onTrial?: (trial: Bytes, done: number, total: number) => void;
}

/** Hands the trials out to workers as they come free. Rejects when it is stopped. */
export async function runExperiment(pool: Pool, experiment: Bytes, plan: ExperimentPlan): Promise<Bytes[]> {
  const total = await pool.call('countTrials', experiment);
  const trials: Bytes[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < total) {
      const index = next++;
      const trial = await pool.callUntil(plan.signal, 'runTrial', experiment, index);
      plan.signal?.throwIfAborted();
      trials.push(trial);
      plan.onTrial?.(trial, trials.length, total);
    }
  };
  try {
    await Promise.all(Array.from({ length: Math.min(plan.workers, total) }, work));
  } finally {
    next = total;
  }
  return trials;
}
