import type { FeatureRequest } from '../../../experiment/tasks/features';
import type { FeatureSettings } from '../../../features/feature-options';
import { page, type Changes } from '../../state/page.svelte';
import { source } from '../../state/source.svelte';

/** Holds only what the features depend on, so that changing a model does not make them again. */
export function featureRequest(): FeatureRequest | null {
  const { holdout, engine, features } = page.experiment;
  return source.loaded && { ...source.loaded, experiment: { ...source.loaded.experiment, holdout, engine, features } };
}

export function changeFeatures(changes: Changes<FeatureSettings>): void {
  page.change({ features: { ...page.experiment.features, ...changes } });
}
