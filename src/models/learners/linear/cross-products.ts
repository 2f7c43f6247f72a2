import type { Job } from '../../../compute/job';
import type { Columns } from '../../../compute/trees/bins';
import { dot, mean } from '../../../stats/moments';
import type { Examples } from '../learner';

/** Sums over some rows of a matrix, taken around `centres` so that a large level costs no precision. */
export interface CrossProducts {
  rows: Int32Array;
  centres: Float64Array;
  sums: Float64Array;
  /** The rows of a lower triangle. */
  products: Float64Array[];
}

/** A regression problem in which the target and every feature have mean 0 and variance 1. */
export interface Standardised {
  means: Float64Array;
  /** 0 for a constant feature, whose correlations are all 0. */
  deviations: Float64Array;
  targetMean: number;
  targetDeviation: number;
  correlations: Float64Array[];
  withTarget: Float64Array;
}

/** So many rows of every column fit in the processor's cache together. */
const BLOCK_ROWS = 256;
/** A spread below this share of the values' size is rounding error. */
const ROUNDING = 1e-12;
/** What is left of a sum of squares after taking rows away is noise below this share of it. */
const CANCELLED = 1e-10;

/** Adds the products of one column of a block with itself and each column before it, four at a time. */
function addProducts(block: Float64Array, length: number, column: number, sign: number, products: Float64Array): void {
  const own = column * BLOCK_ROWS;
  for (let other = 0; other <= column; other += 4) {
    const at = other * BLOCK_ROWS;
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let i = 0; i < length; i++) {
      const value = block[own + i];
      a += value * block[at + i];
      b += value * block[at + BLOCK_ROWS + i];
      c += value * block[at + 2 * BLOCK_ROWS + i];
      d += value * block[at + 3 * BLOCK_ROWS + i];
    }
    products[other] += sign * a;
    if (other + 1 <= column) products[other + 1] += sign * b;
    if (other + 2 <= column) products[other + 2] += sign * c;
    if (other + 3 <= column) products[other + 3] += sign * d;
  }
}

async function addRows(
  totals: CrossProducts,
  columns: Columns,
  rows: Int32Array,
  sign: number,
  job: Job,
): Promise<void> {
  const block = new Float64Array((columns.length + 3) * BLOCK_ROWS);
  for (let start = 0; start < rows.length; start += BLOCK_ROWS) {
    await job.checkpoint();
    const length = Math.min(BLOCK_ROWS, rows.length - start);
    columns.forEach((values, column) => {
      let sum = 0;
      for (let i = 0; i < length; i++) {
        sum += block[column * BLOCK_ROWS + i] = values[rows[start + i]] - totals.centres[column];
      }
      totals.sums[column] += sign * sum;
      addProducts(block, length, column, sign, totals.products[column]);
    });
  }
}

export async function crossProducts(columns: Columns, rows: Int32Array, job: Job): Promise<CrossProducts> {
  const picked = new Float64Array(rows.length);
  const centres = Float64Array.from(columns, (values) => {
    for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
    return mean(picked);
  });
  const products = columns.map((_, column) => new Float64Array(column + 1));
  const totals = { rows, centres, sums: new Float64Array(columns.length), products };
  await addRows(totals, columns, rows, 1, job);
  return totals;
}

/** Each horizon lacks only a few of the rows, so taking those away is far cheaper than summing the rest again. */
async function narrow(whole: CrossProducts, columns: Columns, rows: Int32Array, job: Job): Promise<CrossProducts> {
  const wanted = new Uint8Array(whole.rows[whole.rows.length - 1] + 1);
  for (const row of rows) wanted[row] = 1;
  const unwanted = whole.rows.filter((row) => !wanted[row]);
  const totals = { ...whole, rows, sums: whole.sums.slice(), products: whole.products.map((row) => row.slice()) };
  await addRows(totals, columns, unwanted, -1, job);
  return totals;
}

function productWith(target: Float64Array, values: Float64Array, centre: number, rows: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < rows.length; i++) sum += (values[rows[i]] - centre) * target[i];
  return sum;
}

/** `examples.rows` must be among the rows of `whole`. */
export async function standardise(
  whole: CrossProducts,
  columns: Columns,
  examples: Examples,
  job: Job,
): Promise<Standardised> {
  const { rows, target } = examples;
  const count = rows.length;
  const { centres, sums, products } = await narrow(whole, columns, rows, job);
  const covariance = (i: number, j: number): number => (products[i][j] - (sums[i] * sums[j]) / count) / count;
  const means = centres.map((centre, i) => centre + sums[i] / count);
  const deviations = means.map((centre, i) => {
    const noise = Math.max((CANCELLED * whole.products[i][i]) / count, (ROUNDING * centre) ** 2);
    return covariance(i, i) > noise ? Math.sqrt(covariance(i, i)) : 0;
  });
  const scales = deviations.map((deviation) => (deviation > 0 ? 1 / deviation : 0));
  const correlations = columns.map(() => new Float64Array(columns.length));
  correlations.forEach((row, i) => {
    for (let j = 0; j <= i; j++) row[j] = correlations[j][i] = covariance(i, j) * scales[i] * scales[j];
  });

  const targetMean = mean(target);
  const centredTarget = target.map((value) => value - targetMean);
  const targetDeviation = Math.sqrt(dot(centredTarget, centredTarget) / count);
  const varies = targetDeviation > ROUNDING * Math.abs(targetMean);
  const withTarget = scales.map((scale, i) =>
    varies ? (productWith(centredTarget, columns[i], means[i], rows) * scale) / targetDeviation / count : 0,
  );
  return { means, deviations, targetMean, targetDeviation, correlations, withTarget };
}
