import { SETTINGS, type Experiment } from '../../experiment/settings';
import type { PageSettings } from './page-settings';
import { page, type Changes } from './page.svelte';

/** Makes a change that leaves any zoomed region, and with it the fine step, which over the whole grid could take hours. */
export function changeOnWholeSurface(experiment: Changes<Experiment>, settings: Changes<PageSettings> = {}): boolean {
  const { step } = page.experiment;
  return page.change(
    { step: page.settings.region ? Math.max(step, SETTINGS.step.default) : step, ...experiment },
    { pair: undefined, slice: undefined, region: undefined, ...settings },
  );
}
