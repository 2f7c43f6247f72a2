/** Each column becomes (value − centre) / spread. Plain data, so that it can be saved with a model. */
export interface Scaler {
  centres: number[];
  spreads: number[];
}

export type Scaling = 'standard' | 'min-max';

/** Learns from rows `firstRow` on, which must be finite. A constant column gets a spread of 1, as in scikit-learn. */
export function fitScaler(columns: readonly Float64Array[], scaling: Scaling, firstRow = 0): Scaler {
  const measure = scaling === 'standard' ? meanAndDeviation : minimumAndRange;
  const measures = columns.map((column) => measure(column.subarray(firstRow)));
  return { centres: measures.map(([centre]) => centre), spreads: measures.map(([, spread]) => spread || 1) };
}

/** Scales the columns in place. */
export function applyScaler({ centres, spreads }: Scaler, columns: readonly Float64Array[]): void {
  columns.forEach((column, index) => {
    const centre = centres[index];
    const spread = spreads[index];
    for (let row = 0; row < column.length; row++) column[row] = (column[row] - centre) / spread;
  });
}

function meanAndDeviation(values: Float64Array): [number, number] {
  let sum = 0;
  for (let row = 0; row < values.length; row++) sum += values[row] - values[0];
  const mean = values[0] + sum / values.length;
  let squares = 0;
  for (let row = 0; row < values.length; row++) squares += (values[row] - mean) ** 2;
  return [mean, Math.sqrt(squares / values.length)];
}

function minimumAndRange(values: Float64Array): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (let row = 0; row < values.length; row++) {
    low = Math.min(low, values[row]);
    high = Math.max(high, values[row]);
  }
  return [low, high - low];
}
