// What the network reads: a feature pipeline's columns, standardised, in windows of consecutive rows.
import type { Dataset } from '../../data/dataset';
import type { Computing } from '../../features/evaluate';
import type { FeatureSettings } from '../../features/feature-options';
import { applyFeatures, type FeaturePipeline, fitFeatures } from '../../features/pipeline';
import { fitScaler, type Scaler } from '../../features/scaler';
import type { FeatureSet, LstmSettings } from './settings';

export interface InputRecipe {
  pipeline: FeaturePipeline;
  /** To predict a level the network must see one, so the target is then the last input. */
  withLevel: boolean;
  scaler: Scaler;
}

export interface Inputs {
  /** [row, input] */
  cells: Float32Array;
  width: number;
  firstRow: number;
}

/** In standard deviations. One wild value would otherwise swamp the gates for a whole window. */
const LARGEST_INPUT = 8;

/** The experiment's feature settings, with this set's groups and no more features than the network has room for. */
export function featureSettingsFor(
  set: FeatureSet,
  chosen: FeatureSettings,
  { inputs, target }: LstmSettings,
): FeatureSettings {
  const settings = set === 'chosen' ? chosen : { ...chosen, preset: set, groups: undefined };
  const room = Math.max(1, target === 'level' ? inputs - 1 : inputs);
  if (settings.components) return { ...settings, components: Math.min(settings.components, room) };
  return { ...settings, top: Math.min(settings.top ?? room, room) };
}

async function columnsOf(
  recipe: Omit<InputRecipe, 'scaler'>,
  data: Dataset,
  computing: Computing,
): Promise<Float64Array[]> {
  const { columns } = await applyFeatures(recipe.pipeline, data, computing);
  return recipe.withLevel ? [...columns, data.values] : columns;
}

/** `target` ranks the features, where there are more than are wanted. */
export async function fitInputs(
  learning: Dataset,
  settings: FeatureSettings,
  { withLevel, ...context }: Computing & { target: Float64Array; withLevel: boolean },
): Promise<InputRecipe> {
  const pipeline = await fitFeatures(learning, settings, { ...context, sequence: true });
  const columns = await columnsOf({ pipeline, withLevel }, learning, context);
  return { pipeline, withLevel, scaler: fitScaler(columns, 'standard', pipeline.firstRow) };
}

export function inputNames({ pipeline, withLevel }: InputRecipe, target: string): string[] {
  return withLevel ? [...pipeline.names, target] : pipeline.names;
}

export async function inputsOf(recipe: InputRecipe, data: Dataset, computing: Computing): Promise<Inputs> {
  const columns = await columnsOf(recipe, data, computing);
  const { centres, spreads } = recipe.scaler;
  const [width, firstRow] = [columns.length, recipe.pipeline.firstRow];
  const cells = new Float32Array(data.values.length * width);
  columns.forEach((column, index) => {
    for (let row = firstRow; row < column.length; row++) {
      const standard = (column[row] - centres[index]) / spreads[index];
      cells[row * width + index] = Math.max(-LARGEST_INPUT, Math.min(LARGEST_INPUT, standard));
    }
  });
  return { cells, width, firstRow };
}

/** [origin, step, input]: for each origin, the rows that end with it. */
export function windowsOf({ cells, width }: Inputs, origins: Int32Array, lookback: number): Float32Array {
  const size = lookback * width;
  const windows = new Float32Array(origins.length * size);
  origins.forEach((origin, index) => {
    const end = (origin + 1) * width;
    windows.set(cells.subarray(end - size, end), index * size);
  });
  return windows;
}

/** The rows from `from` up to, but not including, `to`. */
export function rowsBetween(from: number, to: number): Int32Array {
  return Int32Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);
}
