import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNATTENDED } from '../../../src/compute/job';
import { binMatrix } from '../../../src/compute/trees/bins';
import { range } from '../../../src/models/learners/arrays';

const binned = (values: number[], maxBins: number, rows = range(0, values.length)) =>
  binMatrix([Float64Array.from(values)], rows, maxBins, UNATTENDED);

test('a value lies between the edges of its bin, whatever its size', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1, maxLength: 600, size: 'max' }),
      fc.integer({ min: 2, max: 256 }),
      async (values, maxBins) => {
        const { cells, edges, binCount } = await binned(values, maxBins);
        const inBin = (value: number, row: number) =>
          value > (edges[0][cells[row] - 1] ?? -Infinity) && value <= (edges[0][cells[row]] ?? Infinity);
        expect(binCount).toBeLessThanOrEqual(maxBins);
        expect(values.every(inBin)).toBe(true);
      },
    ),
    { seed: 1, numRuns: 60 },
  ));

test('bins hold equal shares of distinct values', async () => {
  const { edges } = await binned([...range(0, 100)], 4);
  expect([...edges[0]]).toEqual([24.5, 49.5, 74.5]);
});

test('a rare value keeps a bin of its own where there is room', async () => {
  const { edges } = await binned([...Array(999).fill(0), 1], 8);
  expect([...edges[0]]).toEqual([0.5]);
});

test('a run of zeros takes one bin, and leaves the rest to the other values', async () => {
  const { edges } = await binned([-2, -1, ...Array(900).fill(0), ...range(1, 91)], 5);
  expect([...edges[0]]).toEqual([-0.5, 0.5, 30.5, 60.5]);
});

test('rows that are not listed do not move the edges', async () => {
  const { edges } = await binned([NaN, 1, 1000, 3], 8, Int32Array.of(1, 3));
  expect([...edges[0]]).toEqual([2]);
});
