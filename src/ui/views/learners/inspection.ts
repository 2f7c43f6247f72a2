import type { HorizonInsight, LearnerInsight } from '../../../models/learners/learner-insight';
import type { Result } from '../../state/fit-query.svelte';

export interface HorizonChoice {
  horizons: readonly number[];
  index: number;
  choose(horizon: number): void;
}

/** A trained learner, as the cards that explain it see it. */
export interface Inspection {
  result: Result;
  insight: LearnerInsight;
  choice: HorizonChoice;
  /** The chosen horizon's part of the insight. */
  current: HorizonInsight;
  colour: string;
  /** Whether it was trained with other settings than the page now has. */
  stale: boolean;
}

/** Falls back on the first horizon where the wanted one is not on offer. */
export function horizonChoice(
  horizons: readonly number[],
  wanted: number,
  choose: HorizonChoice['choose'],
): HorizonChoice {
  return { horizons, index: Math.max(0, horizons.indexOf(wanted)), choose };
}

/** Cuts the middle out of a long name: features differ most at their ends. */
export function shorten(name: string, letters: number): string {
  if (name.length <= letters) return name;
  const start = Math.floor(letters * 0.4);
  return `${name.slice(0, start)}…${name.slice(start + 1 - letters)}`;
}
