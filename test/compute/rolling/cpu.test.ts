import { expect, test } from 'vitest';
import { UNATTENDED } from '../../../src/compute/job';
import { roll } from '../../../src/compute/rolling/roll';
import { requestsFor, testRolling } from './cases';

testRolling('js', 1e-12);

test('runs on the CPU, and says why, where there is no WebGPU', async () => {
  const { columns, engine, notices } = await roll(requestsFor([Float64Array.of(1, 2, 4)], [2]), 'webgpu', UNATTENDED);
  expect([...columns[0].mean!]).toEqual([NaN, 1.5, 3]);
  expect(engine).toBe('js');
  expect(notices.join()).toMatch(/no WebGPU.*ran on the CPU/);
});
