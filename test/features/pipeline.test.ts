import { expect, test } from 'vitest';
import { UNATTENDED } from '../../src/compute/job';
import { defaultsOf } from '../../src/data/option';
import { FEATURE_OPTIONS } from '../../src/features/feature-options';
import { applyFeatures, fitFeatures } from '../../src/features/pipeline';
import { datasetOf, seasonOnTrend } from '../support/datasets';

test('the default set is finite after its warm-up', async () => {
  const data = datasetOf(seasonOnTrend(200), { season: 12 });
  const context = { engine: 'js' as const, job: UNATTENDED, target: data.values };
  const pipeline = await fitFeatures(data, defaultsOf(FEATURE_OPTIONS), context);
  const { columns, firstRow } = await applyFeatures(JSON.parse(JSON.stringify(pipeline)), data, context);
  expect(firstRow).toBe(36);
  expect(columns.every((column) => column.subarray(firstRow).every(Number.isFinite))).toBe(true);
});
