import type { Job } from '../compute/job';

/** Work that takes longer than this is timed once: the clock's ticks and a cold start no longer matter. */
const BUDGET_MS = 50;
const BATCH_MS = 2;
const BATCHES = 3;

/**
 * The browser's clock ticks in 0.1 ms or more, and a first run is cold. So quick work is repeated in batches long
 * enough to time. The fastest counts, since whatever else the machine does can only add time.
 */
export async function warmTime(firstMs: number, work: () => unknown, job: Job): Promise<number> {
  const began = job.now();
  let fastest = firstMs >= BATCH_MS ? firstMs : Infinity;
  for (let batch = 0; batch < BATCHES && job.now() - began + Math.min(firstMs, fastest) < BUDGET_MS; batch++) {
    const start = job.now();
    let repeats = 0;
    do {
      await work();
      repeats++;
    } while (job.now() - start < BATCH_MS);
    fastest = Math.min(fastest, (job.now() - start) / repeats);
  }
  return Number.isFinite(fastest) ? fastest : firstMs;
}
