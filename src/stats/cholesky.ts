import { dot } from './moments';

/** A column adds nothing when earlier ones leave less than this share of its sum of squares. */
const REDUNDANT = 1e-12;

/** The rows of a lower triangle. A zero on the diagonal marks a column that was left out. */
export type Triangle = Float64Array[];

/** Factors a matrix of cross products as L·Lᵀ, leaving out each column that repeats earlier ones. */
export function cholesky(products: readonly ArrayLike<number>[]): Triangle {
  const factor: Triangle = [];
  products.forEach((row, i) => {
    const shared = solveLower(factor, row);
    const left = row[i] - dot(shared, shared);
    factor.push(Float64Array.of(...shared, left > REDUNDANT * row[i] ? Math.sqrt(left) : 0));
  });
  return factor;
}

/** Solves L·x = b. The square of x[i] is what column i explains beyond the columns before it. */
export function solveLower(factor: Triangle, b: ArrayLike<number>): Float64Array {
  const x = new Float64Array(factor.length);
  factor.forEach((row, i) => {
    if (row[i] > 0) x[i] = (b[i] - dot(row, x)) / row[i];
  });
  return x;
}

/** Solves L·Lᵀ·x = b, with 0 for each column that was left out. */
export function solveFactored(factor: Triangle, b: ArrayLike<number>): Float64Array {
  const x = solveLower(factor, b);
  for (let i = factor.length - 1; i >= 0; i--) {
    x[i] = factor[i][i] > 0 ? x[i] / factor[i][i] : 0;
    for (let j = 0; j < i; j++) x[j] -= factor[i][j] * x[i];
  }
  return x;
}
