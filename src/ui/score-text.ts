import type { Calendar } from '../data/dataset';
import type { Trend } from '../experiment/backtest/trend-share';
import { countOf, formatCount, formatNumber, listWords } from '../stats/format';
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

/** "1, 5 and 20 trading days" */
export function horizonsText(horizons: readonly number[], calendar: Calendar): string {
  return listWords([...horizons.slice(0, -1).map(formatCount), stepsText(horizons[horizons.length - 1], calendar)]);
}

export function steadyMoveText(trend: Trend): string {
  return `Forecasting the same ${trend} every time does nearly as well.`;
}
