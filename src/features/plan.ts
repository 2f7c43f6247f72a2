import type { Dataset } from '../data/dataset';
import { groupsOf, type FeatureSettings, type Group } from './feature-options';
import type { Feature } from './formula';
import { briefOf, type GroupPlanner } from './groups/brief';
import { planCalendar } from './groups/dates';
import { planChanges, planColumns, planLags, planRolling, planSwings, planTransforms } from './groups/history';
import { planPairs } from './groups/pairs';

const PLANNERS: Record<Group, GroupPlanner> = {
  changes: planChanges,
  swings: planSwings,
  lags: planLags,
  rolling: planRolling,
  transforms: planTransforms,
  pairs: planPairs,
  calendar: planCalendar,
  indicators: () => [],
  columns: planColumns,
  sentiment: () => [],
  words: () => [],
};

/** Lists the features that the settings ask for and the training columns allow, each once. */
export async function planFeatures(training: Dataset, settings: FeatureSettings): Promise<Feature[]> {
  const brief = briefOf(training, settings);
  const features = new Map<string, Feature>();
  for (const group of groupsOf(settings)) {
    for (const { name, formula } of await PLANNERS[group](brief)) {
      const key = JSON.stringify(formula);
      if (!features.has(key)) features.set(key, { name, group, formula });
    }
  }
  return [...features.values()];
}

/** For a model that reads a window of rows itself: no lags, and by default no summaries of the window either. */
export function forSequence(settings: FeatureSettings): FeatureSettings {
  const untouched = settings.preset === 'default' && !settings.groups;
  return { ...settings, lags: 1, groups: untouched ? ['changes'] : groupsOf(settings) };
}
