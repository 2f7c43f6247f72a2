// Row-by-row arithmetic on columns. A result that is not defined is NaN, never infinite.

const OPERATIONS = {
  difference: (now: number, before: number) => now - before,
  percent: (now: number, before: number) => (100 * (now - before)) / before,
  'log-ratio': (now: number, before: number) => (now > 0 ? Math.log(now / before) : NaN),
  log: (now: number) => Math.log(now),
  sign: (now: number) => Math.sign(now),
  ratio: (left: number, right: number) => left / right,
  product: (left: number, right: number) => left * right,
};

/** Applies an operation to each row of `left` and the row of `right` that lies `steps` before it. */
export function combine(
  kind: keyof typeof OPERATIONS | 'lag',
  left: Float64Array,
  right: Float64Array,
  steps: number,
): Float64Array {
  const result = new Float64Array(left.length).fill(NaN, 0, steps);
  if (steps >= left.length) return result;
  if (kind === 'lag') {
    result.set(right.subarray(0, left.length - steps), steps);
    return result;
  }
  const operation = OPERATIONS[kind];
  for (let row = steps; row < left.length; row++) {
    const value = operation(left[row], right[row - steps]);
    result[row] = Number.isFinite(value) ? value : NaN;
  }
  return result;
}

export function countMissing(values: Float64Array): number {
  let count = 0;
  for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row])) count++;
  return count;
}
