/** NaN for an empty list. Summing around the first value keeps a constant series exactly constant. */
export function mean(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i] - values[0];
  return values[0] + total / values.length;
}

/** The sample variance, which divides by n − 1. NaN for fewer than two values. */
export function variance(values: ArrayLike<number>): number {
  if (values.length < 2) return NaN;
  const centre = mean(values);
  let total = 0;
  for (let i = 0; i < values.length; i++) total += (values[i] - centre) ** 2;
  return total / (values.length - 1);
}

/** Each value less the mean. */
export function centred(values: ArrayLike<number>): Float64Array {
  const centre = mean(values);
  const deviations = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) deviations[i] = values[i] - centre;
  return deviations;
}

/** The sum of products, over the length of `a`. */
export function dot(a: Float64Array, b: Float64Array): number {
  // Two sums, so that each addition need not wait for the one before it.
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < a.length; i += 2) {
    even += a[i] * b[i];
    odd += a[i + 1] * b[i + 1];
  }
  return even + odd + (i < a.length ? a[i] * b[i] : 0);
}

/** Pearson's correlation over the rows where both values are finite. NaN where either side is constant. */
export function correlation(a: Float64Array, b: Float64Array): number {
  const [left, right] = [new Float64Array(a.length), new Float64Array(a.length)];
  let pairs = 0;
  for (let row = 0; row < a.length; row++) {
    left[pairs] = a[row];
    right[pairs] = b[row];
    if (Number.isFinite(a[row]) && Number.isFinite(b[row])) pairs++;
  }
  const [x, y] = [centred(left.subarray(0, pairs)), centred(right.subarray(0, pairs))];
  return Math.max(-1, Math.min(1, dot(x, y) / Math.sqrt(dot(x, x)) / Math.sqrt(dot(y, y))));
}
