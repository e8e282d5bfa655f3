import type { Bytes } from './core.ts';
import type { Pool } from './pool.ts';

export interface ExperimentPlan {
  workers: number;
  signal?: AbortSignal;
  onTrial: (trial: Bytes, done: number, total: number) => void;
}

/** Hands the trials out to workers as they come free. Rejects when it is stopped. */
export async function runExperiment(pool: Pool, experiment: Bytes, plan: ExperimentPlan): Promise<void> {
  const total = await pool.call('countTrials', experiment);
  let done = 0;
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < total) {
      const index = next++;
      const trial = await pool.callUntil(plan.signal, 'runTrial', experiment, index);
      plan.signal?.throwIfAborted();
      plan.onTrial(trial, ++done, total);
    }
  };
  try {
    await Promise.all(Array.from({ length: Math.min(plan.workers, total) }, work));
  } finally {
    next = total;
  }
}
