import type { Job } from '../compute/job';
import type { Fitted } from './model';

/** Waits for a model's code to load, and only then starts its clock: a download is not part of the runtime. */
export async function onFirstUse<Code>(
  loading: Promise<Code>,
  job: Job,
  fit: (code: Code) => Promise<Fitted>,
): Promise<Fitted> {
  const code = await loading;
  const started = job.now();
  return { ...(await fit(code)), ms: job.now() - started };
}
