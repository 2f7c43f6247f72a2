import type { Job } from '../compute/job';

/** Work that takes longer than this is timed once: a cold start no longer matters. */
const COLD_START_MS = 120;
/** No further batch begins after this long. */
const BUDGET_MS = 25;
const BATCH_MS = 2;
const BATCHES = 3;

type Work<Result> = () => Result | Promise<Result>;

/** Work that reports its own `ms` is believed, since it leaves out such things as compiling and downloading. */
export async function timeOnce<Result extends object>(work: Work<Result>, job: Job): Promise<[Result, ms: number]> {
  const started = job.now();
  const result = await work();
  return [result, 'ms' in result && typeof result.ms === 'number' ? result.ms : job.now() - started];
}

/**
 * The browser's clock ticks in 0.1 ms or more, and a first run is cold. So quick work is repeated in batches long
 * enough to time. The fastest counts, since whatever else the machine does can only add time.
 */
export async function warmTime(firstMs: number, work: Work<object>, job: Job): Promise<number> {
  if (firstMs > COLD_START_MS) return firstMs;
  const began = job.now();
  let fastest = firstMs >= BATCH_MS ? firstMs : Infinity;
  for (let batch = 0; batch < BATCHES && job.now() - began < BUDGET_MS; batch++) {
    const start = job.now();
    let [repeats, totalMs] = [0, 0];
    do {
      const [, ms] = await timeOnce(work, job);
      totalMs += ms;
      repeats++;
    } while (job.now() - start < BATCH_MS);
    fastest = Math.min(fastest, totalMs / repeats);
  }
  return fastest;
}
