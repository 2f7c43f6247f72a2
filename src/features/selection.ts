// How strongly one feature is related to the target.
import { correlation } from '../stats/moments';
import type { FeatureSettings } from './feature-options';

const BINS = 5;

/** Two columns, on the rows where both have a value. A plain loop, because `filter` is slow on a million rows. */
export function paired(feature: Float64Array, target: Float64Array): [Float64Array, Float64Array] {
  const [xs, ys] = [new Float64Array(target.length), new Float64Array(target.length)];
  let count = 0;
  for (let row = 0; row < target.length; row++) {
    if (!Number.isFinite(feature[row] + target[row])) continue;
    xs[count] = feature[row];
    ys[count++] = target[row];
  }
  return [xs.subarray(0, count), ys.subarray(0, count)];
}

/** The F statistic of a straight-line fit, as scikit-learn's `f_regression`. */
function fScore(feature: Float64Array, target: Float64Array): number {
  const explained = (correlation(feature, target) || 0) ** 2;
  return (explained / Math.max(1 - explained, Number.EPSILON)) * (target.length - 2);
}

/** Bins of about equal counts. Equal values share a bin, so a 0-or-1 feature has two. */
export function quantileBins(values: Float64Array, count: number): Uint8Array {
  const sorted = values.toSorted();
  const edges = Array.from({ length: count - 1 }, (_, bin) => sorted[Math.floor(((bin + 1) * values.length) / count)]);
  const bins = new Uint8Array(values.length);
  for (const edge of edges) {
    const atBottom = edge === sorted[0];
    for (let row = 0; row < bins.length; row++) if (atBottom ? values[row] > edge : values[row] >= edge) bins[row]++;
  }
  return bins;
}

/** Pearson's statistic for the table of feature bin against target bin. */
function chiSquared(featureBins: Uint8Array, targetBins: Uint8Array): number {
  const counts = new Float64Array(BINS * BINS);
  const featureTotals = new Float64Array(BINS);
  const targetTotals = new Float64Array(BINS);
  for (let row = 0; row < targetBins.length; row++) {
    counts[featureBins[row] * BINS + targetBins[row]]++;
    featureTotals[featureBins[row]]++;
    targetTotals[targetBins[row]]++;
  }
  return counts.reduce((sum, count, cell) => {
    const expected = (featureTotals[Math.floor(cell / BINS)] * targetTotals[cell % BINS]) / targetBins.length;
    return expected > 0 ? sum + (count - expected) ** 2 / expected : sum;
  }, 0);
}

/** Returns what scores a feature, on the rows from `firstRow` whose target is known. Higher is more related. */
export function scorerFor(
  ranking: FeatureSettings['ranking'],
  target: Float64Array,
  firstRow: number,
): (feature: Float64Array) => number {
  const knownRows = (column: Float64Array): Float64Array =>
    paired(column.subarray(firstRow), target.subarray(firstRow))[0];
  const known = knownRows(target);
  if (known.length < 3) return () => 0;
  if (ranking === 'f-score') return (feature) => fScore(knownRows(feature), known);
  const targetBins = quantileBins(known, BINS);
  return (feature) => chiSquared(quantileBins(knownRows(feature), BINS), targetBins);
}
