import type { EngineChoice } from '../engine-names';
import type { Job } from '../job';
import { rollOnCpu } from './cpu';
import type { RollingColumns, RollingRequest, RollingResult } from './types';

/** Rolling statistics for a batch of equally long columns. A row's result depends on its own window alone. */
export async function roll(requests: readonly RollingRequest[], _: EngineChoice, job: Job): Promise<RollingResult> {
  const result: RollingResult = { columns: await rollOnCpu(requests, job), engine: 'js', notices: [] };
  requests.forEach((request, index) => blankIncomplete(request, result.columns[index]));
  return result;
}

function blankIncomplete({ values, window }: RollingRequest, columns: RollingColumns): void {
  const outputs = Object.values(columns);
  let blankUntil = window - 1;
  for (const output of outputs) output.fill(NaN, 0, blankUntil);
  for (let row = 0; row < values.length; row++) {
    if (!Number.isNaN(values[row])) continue;
    for (const output of outputs) output.fill(NaN, Math.max(row, blankUntil), row + window);
    blankUntil = row + window;
  }
}
