import { cholesky, solveFactored, solveLower } from './cholesky';
import { centred, dot, mean } from './moments';

export interface LinearFit {
  intercept: number;
  /** One for each column; 0 for a column that is constant or repeats earlier ones. */
  coefficients: Float64Array;
  /** NaN for a column that was left out. */
  standardErrors: Float64Array;
  residualSumOfSquares: number;
  /** At index k, the residual sum of squares of the intercept and the first k columns alone: for choosing an order. */
  nestedSumsOfSquares: Float64Array;
  /** How many terms were fitted, the intercept included. */
  rank: number;
}

/** Ordinary least squares with an intercept. Columns are centred first, so a large level costs no precision. */
export function leastSquares(columns: readonly ArrayLike<number>[], target: ArrayLike<number>): LinearFit {
  const inputs = columns.map((column) => centred(column));
  const residuals = centred(target);
  const factor = cholesky(inputs.map((column, i) => inputs.slice(0, i + 1).map((other) => dot(column, other))));
  const overlaps = (): number[] => inputs.map((column) => dot(column, residuals));
  const explained = solveLower(factor, overlaps());

  // The second pass fits what the first left over, which wins back the digits that cross products lose.
  const coefficients = new Float64Array(columns.length);
  for (let pass = 0; pass < 2; pass++) {
    solveFactored(factor, overlaps()).forEach((weight, i) => {
      coefficients[i] += weight;
      for (let row = 0; row < residuals.length; row++) residuals[row] -= weight * inputs[i][row];
    });
  }

  const residualSumOfSquares = dot(residuals, residuals);
  const nestedSumsOfSquares = new Float64Array(columns.length + 1).fill(residualSumOfSquares);
  for (let k = columns.length - 1; k >= 0; k--) nestedSumsOfSquares[k] = nestedSumsOfSquares[k + 1] + explained[k] ** 2;

  const rank = 1 + factor.filter((row, i) => row[i] > 0).length;
  const noise = residualSumOfSquares / (target.length - rank);
  const standardErrors = coefficients.map((_, i) => {
    const unit = solveLower(factor, new Float64Array(columns.length).fill(1, i, i + 1));
    return factor[i][i] > 0 ? Math.sqrt(noise * dot(unit, unit)) : NaN;
  });
  const intercept = columns.reduce((rest, column, i) => rest - coefficients[i] * mean(column), mean(target));
  return { intercept, coefficients, standardErrors, residualSumOfSquares, nestedSumsOfSquares, rank };
}
