// Series in, feature matrix out. All that is learnt is learnt by `fitFeatures`, from the training rows alone.
import type { EngineName } from '../compute/engine-names';
import type { Dataset } from '../data/dataset';
import { countOf } from '../stats/format';
import { countMissing } from './arithmetic';
import { evaluate, type Computing } from './evaluate';
import type { FeatureSettings } from './feature-options';
import { partsOf, type Feature } from './formula';
import { applyPca, fitPca, type Pca } from './pca';
import { forSequence, planFeatures } from './plan';
import { applyScaler, fitScaler, type Scaler } from './scaler';
import { CONSTANT, faultOf, nameSome, refuseTooLarge, refuseTooLong, warmUpOf } from './screen';
import { scorerFor } from './selection';

export interface FittedFeature extends Feature {
  /** Its training mean, which stands in where it has no value. */
  neutral: number;
  /** How related it is to the target, where the best were selected. */
  score?: number;
}

/** Plain data that survives JSON, so that it can be saved with a model. */
export interface FeaturePipeline {
  /** Of the matrix's columns: the features, or after PCA the components. */
  names: string[];
  /** The columns that it needs besides the target. */
  sources: string[];
  features: FittedFeature[];
  /** The rows before this one have too little past, and are dropped. */
  firstRow: number;
  scaler: Scaler | null;
  pca: Pca | null;
  notices: string[];
}

export interface FeatureMatrix {
  names: string[];
  /** Each as long as the data: NaN before `firstRow` and finite from there on. */
  columns: Float64Array[];
  firstRow: number;
  /** The engine that ran the rolling windows. */
  engine: EngineName;
  /** Holes that were filled in these rows, and fallbacks. */
  notices: string[];
}

export interface FeatureContext extends Computing {
  /** What the learner will predict from each training row; NaN where that is not known. */
  target: Float64Array;
  /** For a model that reads a window of rows itself, and so needs no lags. */
  sequence?: boolean;
}

interface Candidate {
  feature: FittedFeature;
  column: Float64Array;
}

/** Fitting makes the training matrix anyway, so the first `applyFeatures` can have it for nothing. */
const justFitted = new WeakMap<FeaturePipeline, { training: Dataset; matrix: FeatureMatrix }>();

export async function fitFeatures(
  training: Dataset,
  settings: FeatureSettings,
  context: FeatureContext,
): Promise<FeaturePipeline> {
  const planned = await planFeatures(training, context.sequence ? forSequence(settings) : settings);
  refuseTooLong(planned, training.values.length);
  const evaluation = await evaluateFeatures(planned, training, context);
  const { usable, notices } = screen(planned, evaluation.columns, training);
  const kept = settings.top ? await selectBest(usable, settings, context) : usable;

  const features = kept.map(({ feature }) => feature);
  const firstRow = firstRowOf(kept);
  let columns = kept.map(({ column }) => column);
  const filled = fillHoles(features, columns, firstRow);
  const scaling = settings.scaling ?? (settings.components ? 'standard' : 'none');
  const scaler = scaling === 'none' ? null : fitScaler(columns, scaling, firstRow);
  if (scaler) applyScaler(scaler, columns);
  const complete = columns.map((column) => column.subarray(firstRow));
  const pca = settings.components ? await fitPca(complete, settings.components, context.job) : null;
  if (pca) columns = await applyPca(pca, columns, context.job);

  if (firstRow > 0) notices.push(`Dropped the first ${countOf(firstRow, 'row')}: the features need that much past.`);
  const names = pca ? pca.weights.map((_, index) => `Component ${index + 1}`) : features.map(({ name }) => name);
  const pipeline = { names, sources: sourcesNeeded(features), features, firstRow, scaler, pca, notices };
  const matrix = { names, columns, firstRow, engine: evaluation.engine, notices: [...evaluation.notices, ...filled] };
  justFitted.set(pipeline, { training, matrix });
  return pipeline;
}

export async function applyFeatures(
  pipeline: FeaturePipeline,
  data: Dataset,
  context: Computing,
): Promise<FeatureMatrix> {
  const fitted = justFitted.get(pipeline);
  justFitted.delete(pipeline);
  if (fitted?.training === data) return fitted.matrix;

  const { names, features, firstRow, scaler, pca } = pipeline;
  const { columns, engine, notices } = await evaluateFeatures(features, data, context);
  notices.push(...fillHoles(features, columns, firstRow));
  if (scaler) applyScaler(scaler, columns);
  return { names, columns: pca ? await applyPca(pca, columns, context.job) : columns, firstRow, engine, notices };
}

function evaluateFeatures(features: Feature[], data: Dataset, context: Computing): ReturnType<typeof evaluate> {
  refuseTooLarge(features, data.values.length);
  const formulas = features.map(({ formula }) => formula);
  return evaluate(formulas, data, context);
}

function screen(
  planned: Feature[],
  columns: Float64Array[],
  training: Dataset,
): { usable: Candidate[]; notices: string[] } {
  const faults = planned.map((feature, index) => faultOf(feature, columns[index], training));
  // A flat series has only constant features. One is kept, so that a learner can still forecast the flat line.
  if (!faults.includes(null) && faults.includes(CONSTANT)) faults[faults.indexOf(CONSTANT)] = null;
  const notices = [...new Set(faults)]
    .filter((fault) => fault !== null)
    .map((fault) => `Left out ${nameSome(planned.filter((_, index) => faults[index] === fault))}: ${fault}.`);
  const usable = planned.flatMap((feature, index) =>
    faults[index] ? [] : [{ feature: { ...feature, neutral: meanOfKnown(columns[index]) }, column: columns[index] }],
  );
  if (usable.length > 0) return { usable, notices };
  throw new Error(['The chosen groups give no features for this data. Switch on another group.', ...notices].join(' '));
}

async function selectBest(
  candidates: Candidate[],
  { top, ranking }: FeatureSettings,
  { target, job }: FeatureContext,
): Promise<Candidate[]> {
  const score = scorerFor(ranking, target, firstRowOf(candidates));
  const scored = [];
  for (const { feature, column } of candidates) {
    const complete = column.map((value) => (Number.isNaN(value) ? feature.neutral : value));
    scored.push({ feature: { ...feature, score: score(complete) }, column });
    await job.checkpoint();
  }
  return scored.sort((a, b) => b.feature.score - a.feature.score).slice(0, top);
}

function firstRowOf(candidates: Candidate[]): number {
  return candidates.reduce((row, { feature }) => Math.max(row, warmUpOf(feature.formula)), 0);
}

function meanOfKnown(column: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < column.length; row++) if (!Number.isNaN(column[row])) sum += column[row];
  return sum / (column.length - countMissing(column));
}

/** Blanks the warm-up rows and fills later holes, in place. Returns a notice if there were any. */
function fillHoles(features: FittedFeature[], columns: Float64Array[], firstRow: number): string[] {
  const rowsFilled = new Uint8Array(columns[0].length);
  const holed = features.filter(({ neutral }, index) => {
    const column = columns[index].fill(NaN, 0, firstRow);
    let found = false;
    for (let row = firstRow; row < column.length; row++) {
      if (Number.isFinite(column[row])) continue;
      column[row] = neutral;
      rowsFilled[row] = 1;
      found = true;
    }
    return found;
  });
  if (holed.length === 0) return [];
  const rows = rowsFilled.reduce((sum, filled) => sum + filled, 0);
  return [
    `On ${countOf(rows, 'row')}, the training mean stands in for ${nameSome(holed)}: a column has no value yet, ` +
      'or there is a division by zero or a log of a number that is not positive.',
  ];
}

function sourcesNeeded(features: Feature[]): string[] {
  const parts = features.flatMap(({ formula }) => partsOf(formula));
  return [...new Set(parts.flatMap((part) => (part.kind === 'column' ? [part.name] : [])))];
}
