import { centred } from './moments';
import { centredMeans } from './moving-means';

/** The three parts add up to the series. The trend and the remainder are NaN for half a window at each end. */
export interface Decomposition {
  trend: Float64Array;
  seasonal: Float64Array;
  remainder: Float64Array;
}

/** Classical additive decomposition. With a season of 1 there is no seasonal part, and `window` sets the trend's smoothness. */
export function decompose(values: Float64Array, season: number, window = season): Decomposition {
  const trend = centredMeans(values, window);
  const [sums, counts] = [new Float64Array(season), new Float64Array(season)];
  for (let t = 0; t < values.length; t++) {
    if (Number.isNaN(trend[t])) continue;
    sums[t % season] += values[t] - trend[t];
    counts[t % season]++;
  }
  const cycle = centred(sums.map((sum, phase) => sum / counts[phase]));
  const seasonal = values.map((_, t) => cycle[t % season]);
  return { trend, seasonal, remainder: values.map((value, t) => value - trend[t] - seasonal[t]) };
}
