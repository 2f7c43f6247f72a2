export function range(from: number, to: number): Int32Array {
  const values = new Int32Array(Math.max(0, to - from));
  for (let i = 0; i < values.length; i++) values[i] = from + i;
  return values;
}

/** Maps whole numbers to floats, which a typed array's own `map` cannot. */
export function floatsOf(rows: Int32Array, valueAt: (row: number) => number): Float64Array {
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = valueAt(rows[i]);
  return values;
}

export function concatenate(parts: readonly ArrayLike<number>[]): Float64Array {
  const whole = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let start = 0;
  for (const part of parts) {
    whole.set(part, start);
    start += part.length;
  }
  return whole;
}
