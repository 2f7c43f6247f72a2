// From a series to the matrices that a learner is tuned on.
import { isInterruption } from '../../compute/job';
import { head, type Dataset } from '../../data/dataset';
import { applyFeatures, fitFeatures, type FeaturePipeline } from '../../features/pipeline';
import type { FitContext } from '../model';
import { range } from './arrays';
import { expandingFolds, type Design, type Fold } from './folds';
import { nextStepTarget, type Predicts } from './problem';

export function fitPipeline(
  training: Dataset,
  predicts: Predicts,
  { settings, job }: FitContext,
): Promise<FeaturePipeline> {
  return fitFeatures(training, settings.features, {
    engine: settings.engine,
    job,
    target: nextStepTarget(training, predicts),
  });
}

export async function designOf(
  pipeline: FeaturePipeline,
  training: Dataset,
  { settings, job }: FitContext,
): Promise<Design> {
  const { columns, firstRow } = await applyFeatures(pipeline, training, { engine: settings.engine, job });
  const clock = range(0, training.values.length);
  return { columns, rows: clock.subarray(firstRow), clock };
}

/**
 * Features that were selected for matching the whole training part would match its folds by luck alone. So where the
 * best are kept, each fold selects its own from the rows before it.
 */
export async function foldsOf(
  design: Design,
  count: number,
  training: Dataset,
  predicts: Predicts,
  context: FitContext,
): Promise<Fold[]> {
  const folds = expandingFolds(design, count);
  if (context.settings.features.top === undefined) return folds;
  const honest: Fold[] = [];
  for (const fold of folds) {
    try {
      const pipeline = await fitPipeline(head(training, fold.from), predicts, context);
      honest.push({ ...fold, design: await designOf(pipeline, training, context) });
    } catch (error) {
      // An early fold can be too short for a window that the whole training part allows. It is left out.
      if (isInterruption(error)) throw error;
    }
  }
  return honest;
}
