import { expect, test } from 'vitest';
import { applyFeatures } from '../../src/features/pipeline';
import { datasetOf, randomWalk } from '../support/datasets';
import { columnOf, featuresOf, ON_CPU } from '../support/features';

const walk = randomWalk(100);
const joined = (values: ArrayLike<number>) =>
  datasetOf(walk, { columns: [columnOf('Gold', values, { file: 1, main: true })] });

test('a window longer than the data is refused by name', async () => {
  await expect(featuresOf(datasetOf(walk), { windows: [500] })).rejects.toThrow(
    /"value, z-score of 500" needs 500 rows, but there are only 100/,
  );
});

test('a feature that would use up most rows in warming up is left out by name', async () => {
  const { notices, firstRow } = await featuresOf(datasetOf(walk), { preset: 'technical' });
  expect(notices).toMatch(/Left out "value Hilbert trendline": warming up/);
  expect(firstRow).toBe(33);
});

test('the log of a negative number is left out by name', async () => {
  const { names, notices } = await featuresOf(datasetOf(walk.with(50, -1)), { groups: ['transforms'] });
  expect(notices).toMatch(/"value log ratio" and "value log": zero and negative numbers have no log/);
  expect(names).not.toContain('value log');
});

test('a negative number after the training rows gets the training mean for its log, with a notice', async () => {
  const { names, columns, notices } = await featuresOf(datasetOf(walk.with(99, -1)), { groups: ['transforms'] }, 80);
  expect(columns[names.indexOf('value log')][99]).toBeCloseTo(Math.log(100), 0);
  expect(notices).toMatch(/On 1 row, the training mean stands in for "value log ratio" and "value log"/);
});

test.each([
  ['constant', walk.map(() => 7), /"Gold": the same value/],
  ['mostly empty', walk.map((value, row) => (row < 80 ? NaN : value)), /"Gold": most training rows have no value/],
  ['mostly holes', walk.map((value, row) => (row % 10 ? NaN : value)), /"Gold": most training rows have no value/],
])('a column that is %s is left out by name', async (_, values, message) => {
  const { pipeline, notices } = await featuresOf(joined(values), { groups: ['changes', 'columns'], lags: 1 });
  expect(notices).toMatch(message);
  expect(pipeline.sources).toEqual([]);
});

test('a column that starts late is left out with the date to start from', async () => {
  const times = walk.map((_, row) => Date.UTC(2020, 0, 1 + row));
  const { notices } = await featuresOf({ ...joined(walk.slice().fill(NaN, 0, 60)), times });
  expect(notices).toMatch(/"Gold change".*Set From to 2020-03-01/);
});

test('a hole in a column takes the value before it, with a notice', async () => {
  const { columns, notices } = await featuresOf(joined(walk.with(40, NaN)), { groups: ['columns'] });
  expect(columns[0][40]).toBe(walk[39]);
  expect(notices).toContain('"Gold" has 1 empty cell');
});

test('a flat series keeps one feature, so that a learner can forecast it', async () => {
  const { columns, firstRow } = await featuresOf(datasetOf(walk.map(() => 5)), { components: 3 });
  expect(columns.map((column) => [...new Set(column.subarray(firstRow))])).toEqual([[0]]);
});

test('a matrix too large for memory is refused before it is made', async () => {
  await expect(featuresOf(datasetOf(randomWalk(100_000)), { groups: ['lags'], lags: 1000 })).rejects.toThrow(
    /1,000 features on 100,000 rows .* room for 500, which leaves out "value, lag 500"/,
  );
});

test('groups that the data cannot supply are explained', async () => {
  await expect(featuresOf(datasetOf(walk), { groups: ['calendar'] })).rejects.toThrow(/no features.*needs dates/);
  const { notices } = await featuresOf(datasetOf(walk), { groups: ['changes', 'words'] });
  expect(notices).toMatch(/"Words" gives no features: it needs a column of sentences/);
});

test('an unknown column or a malformed pair is refused by name', async () => {
  await expect(featuresOf(joined(walk), { columns: ['Silver'] })).rejects.toThrow(/no column "Silver".*"Gold"/);
  await expect(featuresOf(joined(walk), { groups: ['pairs'], pairs: ['Gold'] })).rejects.toThrow(
    /"Gold" is not a pair/,
  );
});

test('data that lacks a column which the pipeline needs is refused by name', async () => {
  const { pipeline } = await featuresOf(joined(randomWalk(100, 2)));
  await expect(applyFeatures(pipeline, datasetOf(walk), ON_CPU)).rejects.toThrow(/a column named "Gold"/);
});
