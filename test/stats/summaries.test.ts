import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { histogram } from '../../src/stats/histogram';
import { correlation, mean, variance } from '../../src/stats/moments';
import { centredMeans, trailingMeans } from '../../src/stats/moving-means';

const lists = fc.float64Array({ min: -1e6, max: 1e6, noNaN: true, minLength: 1, maxLength: 60 });

describe('moments', () => {
  it('keep a constant exactly constant', () => {
    const tenths = new Float64Array(1000).fill(0.1);
    expect([mean(tenths), variance(tenths)]).toEqual([0.1, 0]);
  });

  it('keep small differences on a large level', () => expect(variance([1e12 + 1, 1e12 + 2, 1e12 + 3])).toBe(1));

  it('correlate only the rows that both sides have', () => {
    expect(correlation(Float64Array.of(1, 2, NaN, 3), Float64Array.of(6, 4, 99, 2))).toBeCloseTo(-1, 12);
  });
});

describe('moving means', () => {
  it('equal the mean of each window', () => {
    const property = fc.property(lists, fc.integer({ min: 1, max: 12 }), (values, window) => {
      trailingMeans(values, window).forEach((found, row) => {
        expect(found).toBeCloseTo(mean(values.subarray(Math.max(0, row - window + 1), row + 1)), 6);
      });
    });
    fc.assert(property, { seed: 1 });
  });

  it.each([3, 4])('take a season of %i off a line when centred', (season) => {
    const values = Float64Array.from({ length: 12 }, (_, t) => t + (t % season) - (season - 1) / 2);
    const half = Math.floor(season / 2);
    const line = Array.from(values, (_, t) => (t < half || t >= 12 - half ? NaN : expect.closeTo(t, 12)));
    expect([...centredMeans(values, season)]).toEqual(line);
  });
});

describe('a histogram', () => {
  it('counts every value once, between rising edges', () => {
    const property = fc.property(lists, (values) => {
      const { edges, counts } = histogram(values);
      expect(counts.reduce((a, b) => a + b)).toBe(values.length);
      expect(counts.every((_, bin) => edges[bin] < edges[bin + 1])).toBe(true);
    });
    fc.assert(property, { seed: 1 });
  });

  it('puts a value on an edge in the bin above', () => {
    expect(histogram(Float64Array.of(0, 0.1, 0.2, 0.3, 0.4, NaN), 4).counts).toEqual([1, 1, 1, 2]);
  });

  it('has no bins for no values', () => expect(histogram(new Float64Array(0))).toEqual({ edges: [], counts: [] }));
});
