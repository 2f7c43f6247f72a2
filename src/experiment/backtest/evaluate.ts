import { head } from '../../data/dataset';
import { defaultsOf } from '../../data/option';
import type { FitContext, Fitted, Forecaster, Model } from '../../models/model';
import type { ForecastPoint, HorizonScores, ModelReport } from '../report';
import { timeOnce } from '../timing';
import { fanOf } from './fan';
import { learnIntervals } from './intervals';
import type { Plan } from './plan';
import { predict, requireFinite } from './predictions';
import { scoreHorizon, scoreMetrics } from './scores';

export interface Evaluation {
  plan: Plan;
  fitted: Fitted;
  forecaster: Forecaster;
  report: ModelReport;
  /** Steps 1 to the longest horizon, with intervals. Empty from an origin before the model's first forecast. */
  fanAt(origin: number): ForecastPoint[];
}

/** The one backtest: fits on the training rows alone, then rolls the origin through the hold-out. */
export async function evaluateModel(
  plan: Plan,
  model: Model,
  options: Record<string, unknown>,
  context: FitContext,
): Promise<Evaluation> {
  const { data, trainLength, horizons } = plan;
  const { job } = context;
  const training = head(data, trainLength);
  const withDefaults = Object.assign(defaultsOf(model.options), options);
  const [fitted, ms] = await timeOnce(() => model.fit(training, withDefaults, context), job);

  const forecaster = await fitted.follow(data, job);
  const train = scoreMetrics(await predict(plan, forecaster, 'training', 1, job));
  const intervals = await learnIntervals(plan, fitted, forecaster, job);
  const test: HorizonScores[] = [];
  for (const horizon of trainLength < data.values.length ? horizons : []) {
    test.push(scoreHorizon(plan, await predict(plan, forecaster, 'test', horizon, job), intervals.reachAt(horizon)));
  }
  const forecast = fanOf(plan, forecaster, intervals, data.values.length - 1);
  for (const { value } of forecast) requireFinite(value);

  const { params, engine, candidates } = fitted;
  const notices = [...(fitted.notices ?? []), ...intervals.notices];
  return {
    plan,
    fitted,
    forecaster,
    report: { kind: model.kind, params, engine, candidates, ms, train, test, forecast, notices },
    fanAt: (origin) => fanOf(plan, forecaster, intervals, origin).filter(({ value }) => Number.isFinite(value)),
  };
}
