import { studentCdf } from './distributions';
import { centred, mean } from './moments';

/**
 * The two-sided p-value that two forecasters are equally good, from the differences of their losses at one horizon.
 * It has Harvey's correction for small samples, and follows R's `dm.test`. Null where the test says nothing.
 */
export function dieboldMariano(differences: Float64Array, horizon: number): number | null {
  const count = differences.length;
  if (count <= horizon) return null;

  // Each deviation meets the horizon − 1 before it through one running sum, so the cost does not grow with the horizon.
  const deviations = centred(differences);
  let [total, recent] = [0, 0];
  for (let t = 0; t < count; t++) {
    total += deviations[t] * (deviations[t] + 2 * recent);
    recent += deviations[t] - (t >= horizon - 1 ? deviations[t - horizon + 1] : 0);
  }
  if (!(total > 0)) return horizon > 1 ? dieboldMariano(differences, 1) : null;

  const correction = Math.sqrt((count + 1 - 2 * horizon + (horizon * (horizon - 1)) / count) / count);
  const statistic = (correction * mean(differences) * count) / Math.sqrt(total);
  return 2 * studentCdf(-Math.abs(statistic), count - 1);
}
