import { centred, dot } from './moments';

/** Indexed by lag, from 0 to `maxLag` or as far as the values allow. Biased: every lag divides by n. */
export function autocovariance(values: ArrayLike<number>, maxLag: number): Float64Array {
  const deviations = centred(values);
  const length = Math.min(maxLag + 1, values.length);
  return Float64Array.from({ length }, (_, lag) => dot(deviations.subarray(lag), deviations) / values.length);
}

/** Autocorrelation, indexed by lag from 0. NaN throughout for a constant series. */
export function acf(values: ArrayLike<number>, maxLag: number): Float64Array {
  const covariances = autocovariance(values, maxLag);
  return covariances.map((covariance) => covariance / covariances[0]);
}

/** Partial autocorrelation from the result of `acf`, by the Levinson–Durbin recursion. */
export function pacf(correlations: Float64Array): Float64Array {
  const partial = correlations.slice();
  let weights: number[] = [];
  let unexplained = 1;
  for (let lag = 1; lag < correlations.length; lag++) {
    const expected = weights.reduce((sum, weight, i) => sum + weight * correlations[lag - 1 - i], 0);
    const last = (correlations[lag] - expected) / unexplained;
    weights = [...weights.map((weight, i, all) => weight - last * all[lag - 2 - i]), last];
    unexplained *= 1 - last * last;
    partial[lag] = last;
  }
  return partial;
}
