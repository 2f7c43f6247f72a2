// Averages as TA-Lib starts them. Each skips the NaNs that an earlier step's warm-up left at the start.
import { rollNow } from '../../compute/rolling/cpu';
import type { RollingStatistic } from '../../compute/rolling/types';
import { mean } from '../../stats/moments';

export function firstKnown(values: Float64Array): number {
  const row = values.findIndex((value) => !Number.isNaN(value));
  return row < 0 ? values.length : row;
}

export function blank(length: number): Float64Array {
  return new Float64Array(length).fill(NaN);
}

export function moving(statistic: RollingStatistic, values: Float64Array, window: number): Float64Array {
  const start = firstKnown(values);
  const result = blank(values.length);
  result.set(rollNow(values.subarray(start), window, statistic), start);
  return result;
}

/** Starts from the plain mean of the first window. */
function exponential(values: Float64Array, window: number, weight: number): Float64Array {
  const result = blank(values.length);
  const start = firstKnown(values) + window - 1;
  if (start >= values.length) return result;
  result[start] = mean(values.subarray(start + 1 - window, start + 1));
  for (let row = start + 1; row < values.length; row++) {
    result[row] = result[row - 1] + weight * (values[row] - result[row - 1]);
  }
  return result;
}

export function ema(values: Float64Array, window: number): Float64Array {
  return exponential(values, window, 2 / (window + 1));
}

export function wilder(values: Float64Array, window: number): Float64Array {
  return exponential(values, window, 1 / window);
}

/** TA-Lib's rule for a flat stretch: a share of nothing is 0. */
export function quotient(part: number, whole: number): number {
  return whole === 0 ? 0 : part / whole;
}
