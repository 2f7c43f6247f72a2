import type { EngineName } from '../engine-names';

export const ROLLING_STATISTICS = ['mean', 'variance', 'deviation', 'z-score', 'minimum', 'maximum', 'signs'] as const;

/** Variance divides by `window − 1`, as in pandas. The z-score is the last value's, and 0 in a flat window. */
export type RollingStatistic = (typeof ROLLING_STATISTICS)[number];

export interface RollingRequest {
  /** Requests for the same column should share one array, which is then sent to the GPU once. */
  values: Float64Array;
  /** At least 2. */
  window: number;
  statistics: readonly RollingStatistic[];
}

/** The statistics that were asked for, each as long as the values. NaN where the window is short or holds a NaN. */
export type RollingColumns = Partial<Record<RollingStatistic, Float64Array>>;

export interface RollingResult {
  /** One for each request. */
  columns: RollingColumns[];
  /** The engine that really ran. */
  engine: EngineName;
  notices: string[];
}

export function emptyColumns({ values, statistics }: RollingRequest): RollingColumns {
  return Object.fromEntries(statistics.map((statistic) => [statistic, new Float64Array(values.length)]));
}
