import type { Calendar } from '../data/dataset';
import { countOf, formatNumber } from '../stats/format';
import { METRICS, type Metric } from '../stats/metrics';

/** "0.8530%" or "12.41" */
export function scoreText(score: number | null | undefined, metric: Metric, digits = 4): string {
  const defined = typeof score === 'number' && Number.isFinite(score);
  return defined ? formatNumber(score, digits) + METRICS[metric].unit : formatNumber(null);
}

/** "5 trading days" */
export function stepsText(steps: number, { unit }: Calendar): string {
  return countOf(steps, unit.one, unit.many);
}
