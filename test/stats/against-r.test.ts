import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { acf, pacf } from '../../src/stats/acf';
import { dieboldMariano } from '../../src/stats/diebold-mariano';
import { normalCdf, studentCdf, studentQuantile } from '../../src/stats/distributions';
import { leastSquares } from '../../src/stats/least-squares';
import { quantiles } from '../../src/stats/quantile';
import r from '../oracles/classical.json';
import { expectNear } from '../support/backtest';

const values = Float64Array.from(r.values);

describe('distributions', () => {
  it('match pnorm and pt, far into the tails', () => {
    for (const { z, p } of r.normal) expectNear([normalCdf(z)], [p], 1e-11);
    for (const { t, degrees, p } of r.student) expectNear([studentCdf(t, degrees)], [p], 1e-7);
  });

  it('invert Student’s t', () => {
    for (const { t, degrees, p } of r.student) expectNear([studentQuantile(p, degrees)], [t], 1e-6);
  });
});

describe('quantiles', () => {
  it('match R', () => expectNear(quantiles(values, r.quantiles.shares), r.quantiles.values));

  it('agree with sorting, and leave their input alone', () => {
    const property = fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 2 }), (list) => {
      const before = [...list];
      const shares = list.map((_, rank) => rank / (list.length - 1));
      expect(quantiles(list, shares)).toEqual(list.toSorted((a, b) => a - b).map((value) => expect.closeTo(value, 9)));
      expect(list).toEqual(before);
    });
    fc.assert(property, { seed: 1 });
  });

  it('are NaN for an empty list', () => expect(quantiles([], [0.5])).toEqual([NaN]));
});

describe('autocorrelation', () => {
  it('matches acf and pacf', () => {
    expectNear(acf(values, 14), r.acf);
    expectNear(pacf(acf(values, 14)), [1, ...r.pacf]);
  });

  it('is not defined for a constant series', () => expect([...acf([0.1, 0.1, 0.1], 1)]).toEqual([NaN, NaN]));
});

describe('least squares', () => {
  const lags = [2, 1, 0].map((start) => values.subarray(start, start + 117));
  const target = values.subarray(3);

  it('matches lm', () => {
    const fit = leastSquares(lags, target);
    expectNear([fit.intercept, ...fit.coefficients], r.regression.estimates);
    expectNear(fit.standardErrors, r.regression.errors);
    expectNear(fit.nestedSumsOfSquares, r.regression.sums);
  });

  it('keeps its slopes on a level of a trillion', () => {
    const raise = (column: Float64Array) => column.map((value) => value + 1e12);
    expectNear(leastSquares(lags.map(raise), raise(target)).coefficients, r.regression.estimates.slice(1), 1e-8);
  });

  it('leaves out constant and repeated columns', () => {
    const blend = lags[0].map((value, row) => 0.3 * value - 0.7 * lags[1][row]);
    const fit = leastSquares([target.map(() => 0.1), lags[0], lags[1], blend, lags[2]], target);
    const [, a, b, c] = r.regression.estimates;
    expectNear(fit.coefficients, [0, a, b, 0, c]);
    expect(fit.rank).toBe(4);
  });
});

describe('the Diebold–Mariano test', () => {
  it('falls back to one step, as dm.test does, where the variance comes out negative', () => {
    const { differences, pValue } = r.negativeVariance;
    expectNear([dieboldMariano(Float64Array.from(differences), 2)!], [pValue]);
  });

  it('says nothing of equal forecasters, or of too few forecasts', () => {
    expect(dieboldMariano(new Float64Array(30), 3)).toBeNull();
    expect(dieboldMariano(Float64Array.of(1, 2, 4), 3)).toBeNull();
  });
});
