import { describe, expect, test } from 'vitest';
import { range } from '../../../src/models/learners/arrays';
import { examplesAt } from '../../../src/models/learners/folds';
import { candidatesOf } from '../../../src/models/learners/grid';
import type { Settings } from '../../../src/models/learners/learner';
import { fitRegressor, LEARNERS, type LearnerKind } from '../../../src/models/learners/learners';
import { seededRandom, shuffle } from '../../../src/stats/random';
import oracle from '../../oracles/learners.json';
import { regressionProblem, trainingContext } from '../../support/matrices';

const KINDS = Object.keys(LEARNERS) as LearnerKind[];
const collinear = oracle.columns.map((column) => Float64Array.from(column));
const plain = collinear.slice(0, 5);
const examples = { rows: range(0, oracle.target.length), target: Float64Array.from(oracle.target) };
const near = (values: ArrayLike<number>, digits: number) =>
  Array.from(values, (value) => expect.closeTo(value, digits));
const idle = async () => undefined;

describe('against scikit-learn', () => {
  test.each(oracle.linear)('$settings.penalty penalty, collinear: $collinear', async (expected) => {
    const columns = expected.collinear ? collinear : plain;
    const fit = await fitRegressor('linear', expected.settings as Settings, columns, examples, trainingContext());
    expect([...fit.importance()]).toEqual(near(expected.coefficients, 5));
    expect([...fit.predict(columns, range(0, 5))]).toEqual(near(expected.predictions, 4));
  });

  test.each(oracle.trees)('$kind gives the same answers and importances', async (expected) => {
    const fit = await fitRegressor(
      expected.kind as LearnerKind,
      expected.settings as Settings,
      plain,
      examples,
      trainingContext(),
    );
    expect([...fit.predict(plain, examples.rows)]).toEqual(near(expected.predictions, 7));
    expect([...fit.importance()]).toEqual(near(expected.importance, 7));
  });
});

test('a level of a billion costs the linear model no precision', async () => {
  const raised = plain.map((column) => column.map((value) => value + 1e9));
  const fit = await fitRegressor('linear', { penalty: 'none' }, raised, examples, trainingContext());
  expect([...fit.importance()]).toEqual(near(oracle.linear[0].coefficients, 7));
});

test('least squares with more features than rows passes through every row', async () => {
  const { columns, ...few } = regressionProblem(8, 20);
  const fit = await fitRegressor('linear', { penalty: 'none' }, columns, few, trainingContext());
  expect([...fit.predict(columns, few.rows)]).toEqual(near(few.target, 7));
});

test('a linear fit to some of the prepared rows equals a fit to those rows alone', async () => {
  const { columns, ...all } = regressionProblem(700, 6);
  // Constant on the rows that are kept, so only rounding error is left of its spread.
  columns.push(columns[2].map((value, row) => (row < 600 ? 0.1 : value)));
  const some = examplesAt(
    all,
    range(0, 600).filter((row) => row % 7 > 0),
  );
  const [narrowed] = await LEARNERS.linear
    .prepare(columns, all.rows, trainingContext())
    .fit(some, [{ penalty: 'none' }], idle);
  const direct = await fitRegressor('linear', { penalty: 'none' }, columns, some, trainingContext());
  expect([...narrowed.predict(columns, all.rows)]).toEqual(near(direct.predict(columns, all.rows), 9));
});

describe.each(KINDS)('%s', (kind) => {
  const { columns, ...all } = regressionProblem(600, 6);

  test('learns from rows in any order, and credits the features that matter', async () => {
    const order = shuffle(range(0, 600), seededRandom(2));
    const unseen = examplesAt(all, order.subarray(450));
    const fit = await fitRegressor(kind, {}, columns, examplesAt(all, order.subarray(0, 450)), trainingContext());
    const misses = fit.predict(columns, unseen.rows).map((value, i) => Math.abs(value - unseen.target[i]));
    expect(misses.reduce((sum, miss) => sum + miss) / misses.length).toBeLessThan(kind === 'linear' ? 0.5 : 0.3);
    const [first, second, ...noise] = fit.importance().map(Math.abs);
    expect(Math.min(first, second)).toBeGreaterThan(5 * Math.max(...noise));
  });

  test('candidates fitted together equal candidates fitted one by one', async () => {
    const candidates = candidatesOf(LEARNERS[kind], {}, {}, 600);
    const together = await LEARNERS[kind].prepare(columns, all.rows, trainingContext()).fit(all, candidates, idle);
    for (const [index, settings] of candidates.entries()) {
      const alone = await fitRegressor(kind, settings, columns, all, trainingContext());
      expect(together[index].predict(columns, all.rows)).toEqual(alone.predict(columns, all.rows));
    }
  });

  test('a target that varies only by rounding error credits no feature', async () => {
    const target = all.target.map((_, row) => 0.1 * (row + 1) - 0.1 * row);
    const fit = await fitRegressor(kind, {}, columns, { ...all, target }, trainingContext());
    expect([...fit.importance()]).toEqual(Array(6).fill(0));
  });
});

test('a forest is the same for the same seed, and another for another', async () => {
  const grown = async (seed: number) =>
    (await fitRegressor('forest', { trees: 5 }, plain, examples, trainingContext({ seed }))).predict(
      plain,
      examples.rows,
    );
  expect(await grown(1)).toEqual(await grown(1));
  expect(await grown(1)).not.toEqual(await grown(2));
});

test('the drawn tree leads to the answers that the tree gives', async () => {
  const fit = await fitRegressor('tree', { depth: 3 }, plain, examples, trainingContext());
  const walked = Array.from(examples.rows, (row) => {
    let node = fit.draw!(3);
    while (node.split) node = node.split.below![Number(plain[node.split.feature][row] > node.split.threshold)];
    return node.value;
  });
  expect(walked).toEqual([...fit.predict(plain, examples.rows)]);
});
