import type { Job } from '../job';

/** Feature values, one array to a feature. */
export type Columns = readonly Float64Array[];

/** A matrix with each value replaced by the number of its bin, so that a split is found by counting, not sorting. */
export interface BinnedMatrix {
  rowCount: number;
  /** The most bins that any feature has. */
  binCount: number;
  /** At `feature * rowCount + row`. */
  cells: Uint8Array;
  /** For each feature, ascending. A value is in bin b if it is at most `edges[b]` and above the edge before. */
  edges: Float64Array[];
}

/** More rows than this would hardly move a quantile. */
const MAX_SAMPLE = 20_000;

/** Cuts between distinct values, so that each bin holds about an equal share of the rows not yet placed. */
function quantileEdges(sorted: Float64Array, maxBins: number): Float64Array {
  const steps: number[] = [];
  for (let i = 1; i < sorted.length; i++) if (sorted[i] > sorted[i - 1]) steps.push(i);
  const edges: number[] = [];
  let placed = 0;
  steps.forEach((step, index) => {
    const binsLeft = maxBins - edges.length;
    const roomForAll = steps.length - index < binsLeft;
    const share = (sorted.length - placed) / binsLeft;
    // A value that fills a bin by itself, such as a run of zeros, is cut off on both sides.
    const nextIsHeavy = (steps[index + 1] ?? sorted.length) - step >= share;
    if (binsLeft === 1 || !(roomForAll || nextIsHeavy || step - placed >= share)) return;
    const middle = sorted[step - 1] / 2 + sorted[step] / 2;
    edges.push(middle < sorted[step] ? middle : sorted[step - 1]);
    placed = step;
  });
  return Float64Array.from(edges);
}

function assignBins(column: Float64Array, edges: Float64Array, cells: Uint8Array): void {
  // Padding to a power of two lets the binary search run without a branch to mispredict.
  const size = 1 << (32 - Math.clz32(edges.length));
  const padded = new Float64Array(size).fill(Infinity);
  padded.set(edges);
  for (let row = 0; row < cells.length; row++) {
    const value = column[row];
    let bin = 0;
    for (let stride = size >> 1; stride > 0; stride >>= 1) bin += stride & -Number(value > padded[bin + stride - 1]);
    cells[row] = bin;
  }
}

/** Bins the rows up to the last of `rows` (ascending), with edges that are learnt from `rows` alone. */
export async function binMatrix(columns: Columns, rows: Int32Array, maxBins: number, job: Job): Promise<BinnedMatrix> {
  const rowCount = (rows.at(-1) ?? -1) + 1;
  const cells = new Uint8Array(rowCount * columns.length);
  const sample = new Float64Array(Math.min(rows.length, MAX_SAMPLE));
  const edges: Float64Array[] = [];
  for (const [feature, column] of columns.entries()) {
    await job.checkpoint();
    for (let i = 0; i < sample.length; i++) sample[i] = column[rows[Math.floor((i * rows.length) / sample.length)]];
    edges.push(quantileEdges(sample.sort(), maxBins));
    assignBins(column, edges[feature], cells.subarray(feature * rowCount, (feature + 1) * rowCount));
  }
  return { rowCount, binCount: Math.max(1, ...edges.map((cuts) => cuts.length + 1)), cells, edges };
}
