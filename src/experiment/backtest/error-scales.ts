import type { Dataset } from '../../data/dataset';
import { trailingMeans } from '../../stats/moving-means';

const SHORTEST_WINDOW = 4;

/**
 * A price that has grown tenfold misses by ten times as much, so its past errors must be read as shares of its level.
 * Returns the recent level at each row, or null if the training part says that errors keep their size.
 */
export function errorScales({ values, calendar: { season } }: Dataset, trainLength: number): Float64Array | null {
  for (let t = 0; t < trainLength; t++) if (values[t] <= 0) return null;

  // A whole cycle, so that the season does not show in the level.
  const window = season * Math.ceil(SHORTEST_WINDOW / season);
  const levels = trailingMeans(values.map(Math.abs), window);

  // Compares the likelihoods of the changes under two Laplace laws: one of fixed width, one as wide as the level.
  const lag = trainLength > 2 * season ? season : 1;
  let [absolute, relative, logLevels] = [0, 0, 0];
  for (let t = lag; t < trainLength; t++) {
    const change = Math.abs(values[t] - values[t - lag]);
    absolute += change;
    relative += change / levels[t - 1];
    logLevels += Math.log(levels[t - 1]);
  }
  return relative * Math.exp(logLevels / (trainLength - lag)) < absolute ? levels : null;
}
