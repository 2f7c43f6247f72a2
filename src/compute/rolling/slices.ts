// How rolling work is cut up for the GPU, and how its results are put back together (shaders/rolling-windows.wgsl).
import { ROLLING_STATISTICS, type RollingColumns, type RollingRequest } from './types';

/** The shader's LONGEST_RUN. */
const LONGEST_RUN = 16;
const RUNS_PER_SLICE = 1 << 14;
/** Keeps a submission short and its readback under 16 MB. */
const ROWS_PER_BATCH = 1 << 19;
const SLICES_PER_BATCH = 4096;

export interface Slice {
  request: RollingRequest;
  output: RollingColumns;
  run: number;
  start: number;
  end: number;
}

export function slicesOf(request: RollingRequest, output: RollingColumns): Slice[] {
  const run = Math.min(request.window, LONGEST_RUN);
  const slices: Slice[] = [];
  for (let start = request.window - 1; start < request.values.length; start += run * RUNS_PER_SLICE) {
    slices.push({ request, output, run, start, end: Math.min(start + run * RUNS_PER_SLICE, request.values.length) });
  }
  return slices;
}

export function batchesOf(slices: readonly Slice[]): Slice[][] {
  const batches: Slice[][] = [];
  let rows = Infinity;
  for (const slice of slices) {
    rows += slice.end - slice.start;
    if (rows > ROWS_PER_BATCH || batches[batches.length - 1].length === SLICES_PER_BATCH) {
      batches.push([]);
      rows = slice.end - slice.start;
    }
    batches[batches.length - 1].push(slice);
  }
  return batches;
}

/** The shader's `slices`, and how many results they make. */
export function describe(batch: Slice[], columns: Float64Array[]): { words: Int32Array; resultCount: number } {
  let resultCount = 0;
  const words = batch.flatMap(({ request: { values, window }, output, run, start, end }) => {
    const reserve = (): number => (resultCount += end - start) - (end - start);
    const offsets = ROLLING_STATISTICS.map((statistic) => (output[statistic] ? reserve() : -1));
    return [values.length, columns.indexOf(values), window, run, start, end, ...offsets];
  });
  return { words: Int32Array.from(words), resultCount };
}

/** Means come back as distances below the row's value and extremes as row numbers, so neither loses the level. */
export function unpack(batch: Slice[], results: Float32Array): void {
  let offset = 0;
  for (const { request, output, start, end } of batch) {
    const { values } = request;
    for (const statistic of ROLLING_STATISTICS) {
      const column = output[statistic];
      if (!column) continue;
      const part = results.subarray(offset, offset + end - start);
      offset += part.length;
      if (statistic === 'mean') {
        for (let row = start; row < end; row++) column[row] = values[row] - part[row - start];
      } else if (statistic === 'minimum' || statistic === 'maximum') {
        for (let row = start; row < end; row++) column[row] = values[part[row - start] | 0];
      } else {
        column.set(part, start);
      }
    }
  }
}
