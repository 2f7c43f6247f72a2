import { range } from './arrays';
import type { Examples } from './learner';
import type { Problem } from './problem';

/** A stretch of time to validate on, after training on what came before. */
export interface Fold {
  from: number;
  /** Exclusive. */
  to: number;
}

/** Positions in a problem's lists. */
export interface Split {
  training: Int32Array;
  validation: Int32Array;
}

/** Cuts the times (ascending) into `count + 1` equal stretches, as scikit-learn's TimeSeriesSplit does. */
export function expandingFolds(times: ArrayLike<number>, count: number): Fold[] {
  const folds = Math.min(count, times.length - 1);
  const size = Math.floor(times.length / (folds + 1));
  const startOf = (fold: number): number => (fold < folds ? times[times.length - (folds - fold) * size] : Infinity);
  return Array.from({ length: folds }, (_, fold) => ({ from: startOf(fold), to: startOf(fold + 1) }));
}

/** A row trains only if its target was known before the fold began; otherwise it would give the fold's answers away. */
export function splitAt(
  { rows, due }: Pick<Problem, 'rows' | 'due'>,
  clock: ArrayLike<number>,
  { from, to }: Fold,
): Split {
  const all = range(0, rows.length);
  return {
    training: all.filter((i) => due[i] < from),
    validation: all.filter((i) => clock[rows[i]] >= from && clock[rows[i]] < to),
  };
}

export function examplesAt({ rows, target }: Examples, positions: Int32Array): Examples {
  const picked = { rows: new Int32Array(positions.length), target: new Float64Array(positions.length) };
  positions.forEach((position, i) => {
    picked.rows[i] = rows[position];
    picked.target[i] = target[position];
  });
  return picked;
}
