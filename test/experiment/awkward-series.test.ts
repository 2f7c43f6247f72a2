import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MISTAKES } from '../../src/experiment/mistakes/names';
import { MODELS } from '../../src/models/registry';
import { seededRandom } from '../../src/stats/random';
import { runOn } from '../support/run';

const SHAPES: Record<string, (row: number, noise: number) => number> = {
  constant: () => 7,
  zeros: () => 0,
  line: (row) => 3 * row - 20,
  noise: (_, noise) => noise - 0.5,
  sparse: (_, noise) => (noise < 0.1 ? 5 : 0),
  alternating: (row) => (row % 2 ? 1 : -1),
  explosive: (row, noise) => 1.4 ** row * (1 + noise),
  spike: (row, noise) => (row === 9 ? 1e9 : 1 + noise),
  'late start': (row, noise) => (row < 30 ? 2 : 2 + noise),
};
const DATES: Record<string, (row: number) => string> = {
  none: () => '',
  daily: (row) => `${new Date(Date.UTC(2020, 0, 1 + row)).toISOString().slice(0, 10)},`,
  monthly: (row) => `${new Date(Date.UTC(2000, row, 1)).toISOString().slice(0, 10)},`,
};
const QUICK = { forest: { trees: 3 }, boosting: { trees: 3 }, lstm: { epochs: 1, lookback: 2 } };
const PROGRAMMER_SPEAK =
  /NaN|undefined|Infinity|\bnull\b|is not a function|Invalid (typed )?array|Invalid time|out of bounds|tensor/i;

const cases = fc.record({
  shape: fc.constantFrom(...Object.keys(SHAPES)),
  dates: fc.constantFrom(...Object.keys(DATES)),
  length: fc.constantFrom(2, 3, 4, 6, 9, 15, 26, 60),
  scale: fc.constantFrom(1, 1, 1e-12, 1e14),
  missing: fc.constantFrom(0, 0, 0.3),
  seed: fc.nat(),
  experiment: fc.record({
    holdout: fc.constantFrom(0.2, 0, 1, 0.8),
    horizons: fc.constantFrom(undefined, [1], [2, 7], [50]),
    season: fc.constantFrom(undefined, 1, 2, 5),
    metric: fc.constantFrom('smape', 'rmse', 'mae'),
    search: fc.constantFrom('grid', 'refine', 'random', 'simplex'),
    engine: fc.constantFrom('js', 'simd'),
    features: fc.record({ preset: fc.constantFrom('default', 'lags', 'rolling', 'everything') }),
    ends: fc.boolean(),
    mistakes: fc.constantFrom([], [], Object.keys(MISTAKES)),
  }),
});

/** Where a report holds a number that is not finite, or words meant for a programmer. */
function faultsIn(value: unknown, path = 'report'): string[] {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [`${path} is ${value}`];
  if (typeof value === 'string') return PROGRAMMER_SPEAK.test(value) ? [`${path}: ${value}`] : [];
  return Object.entries(value ?? {}).flatMap(([key, part]) => faultsIn(part, `${path}.${part?.kind ?? key}`));
}

test('any series gives finite numbers, or a refusal in plain words', async () => {
  const models = MODELS.map(({ kind }) => ({ kind, ...QUICK[kind] }));
  const fitted = new Set<string>();
  const property = fc.asyncProperty(cases, async ({ shape, dates, length, scale, missing, seed, experiment }) => {
    const random = seededRandom(seed);
    const cell = (row: number) => (random() < missing ? 'NA' : scale * SHAPES[shape](row, random()));
    const rows = Array.from({ length }, (_, row) => DATES[dates](row) + cell(row));
    const text = [dates === 'none' ? 'value' : 'date,value', ...rows].join('\n');
    const outcome = await runOn(text, { ...experiment, step: 0.2, statistics: true, models }).then(
      ({ report }) => report,
      (error) => error.message,
    );
    expect(faultsIn(outcome)).toEqual([]);
    for (const { kind, error } of outcome.models ?? []) if (!error) fitted.add(kind);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
  expect(fitted.size).toBe(MODELS.length);
});
