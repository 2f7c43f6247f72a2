import type { Job } from '../compute/job';

/** Work that takes longer than this is timed once: the clock's ticks and a cold start no longer matter. */
const BUDGET_MS = 50;
const BATCH_MS = 2;
const BATCHES = 3;

/**
 * The browser's clock ticks in 0.1 ms or more, and a first run is cold. So quick work is repeated in batches long
 * enough to time, and the middle batch counts.
 */
export async function warmTime(firstMs: number, work: () => unknown, job: Job): Promise<number> {
  const times = [firstMs];
  let spentMs = 0;
  while (times.length < 1 + BATCHES && spentMs + Math.min(...times) < BUDGET_MS) {
    const start = job.now();
    let repeats = 0;
    do {
      await work();
      repeats++;
    } while (job.now() - start < BATCH_MS);
    times.push((job.now() - start) / repeats);
    spentMs += job.now() - start;
  }
  const warm = times.slice(1).sort((a, b) => a - b);
  return warm[Math.floor((warm.length - 1) / 2)] ?? firstMs;
}
