import type { Job } from '../../compute/job';
import type { Columns } from '../../compute/trees/bins';
import type { Regressor } from './learner';

/** Few enough rows to stay in the cache while every tree reads them, and for Stop to answer at once. */
const BLOCK_ROWS = 1024;

export async function predictInBlocks(
  regressor: Regressor,
  columns: Columns,
  rows: Int32Array,
  job: Job,
): Promise<Float64Array> {
  const predictions = new Float64Array(rows.length);
  for (let start = 0; start < rows.length; start += BLOCK_ROWS) {
    await job.checkpoint();
    predictions.set(regressor.predict(columns, rows.subarray(start, start + BLOCK_ROWS)), start);
  }
  return predictions;
}
