// How strongly one feature is related to the target. Both take equally long, finite columns.
import type { FeatureSettings } from './feature-options';
import { fitScaler } from './scaler';

const BINS = 5;

/** The F statistic of a straight-line fit, as scikit-learn's `f_regression`. */
function fScore(feature: Float64Array, target: Float64Array): number {
  const { centres, spreads } = fitScaler([feature, target], 'standard');
  let products = 0;
  for (let row = 0; row < target.length; row++) products += (feature[row] - centres[0]) * (target[row] - centres[1]);
  const explained = (products / target.length / spreads[0] / spreads[1]) ** 2;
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
  const usable = (_: number, row: number): boolean => row >= firstRow && Number.isFinite(target[row]);
  const known = target.filter(usable);
  if (known.length < 3) return () => 0;
  if (ranking === 'f-score') return (feature) => fScore(feature.filter(usable), known);
  const targetBins = quantileBins(known, BINS);
  return (feature) => chiSquared(quantileBins(feature.filter(usable), BINS), targetBins);
}
