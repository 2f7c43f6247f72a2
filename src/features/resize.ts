// Lets a preview try a feature at another window, without planning the whole set again.
import type { Feature, Formula } from './formula';

export interface Reach {
  kind: 'window' | 'lag';
  size: number;
}

/** How far back a feature looks, if that can be changed. */
export function reachOf(formula: Formula): Reach | null {
  if ('window' in formula && formula.window > 0) return { kind: 'window', size: formula.window };
  return formula.kind === 'lag' ? { kind: 'lag', size: formula.steps } : null;
}

/** The name of a feature that has a reach ends with its size. */
export async function resized(feature: Feature, size: number): Promise<Feature> {
  const { formula } = feature;
  const renamed = { ...feature, name: feature.name.replace(/\d+(?=\)?$)/, String(size)) };
  if (formula.kind === 'lag') return { ...renamed, formula: { ...formula, steps: size } };
  if (formula.kind === 'rolling') return { ...renamed, formula: { ...formula, window: size } };
  if (formula.kind !== 'indicator' || formula.window === 0) return feature;
  const { indicatorWarmUp } = await import('./indicators/catalogue');
  return { ...renamed, formula: { ...formula, window: size, warmUp: indicatorWarmUp(formula.indicator, size) } };
}
