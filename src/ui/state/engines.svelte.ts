import { ENGINE_LABELS, type EngineName } from '../../compute/engine-names';
import { Query } from './query.svelte';

/** What this browser can run on. */
export const engines = new Query('engines');

/** An engine's name beside a time. An emulated adapter's time must never pass for a GPU's. */
export function engineLabel(engine: EngineName): string {
  return engines.value?.[engine].software ? `${ENGINE_LABELS[engine]} in software` : ENGINE_LABELS[engine];
}
