import { isoTime } from '../data/calendar';
import type { Dataset } from '../data/dataset';
import { sourcesNeeded, type Named } from './formula';

/** The date on which the last of a feature's columns begins, where that is past the middle of the rows. */
export function lateStartOf(feature: Named, data: Dataset): string | null {
  const needed = sourcesNeeded([feature]);
  const starts = [...data.columns, ...data.texts]
    .filter(({ name }) => needed.includes(name))
    .map(({ values }) => values.findIndex((value) => value !== '' && !Number.isNaN(value)));
  const start = Math.max(0, ...starts);
  return data.times && start > data.times.length / 2 ? isoTime(data.times[start], data.calendar).slice(0, 10) : null;
}
