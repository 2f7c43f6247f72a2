import { expect, test } from 'vitest';
import { MISTAKES } from '../../src/experiment/mistakes/names';
import { randomWalk } from '../support/datasets';
import { runOn } from '../support/run';

const ALL = Object.keys(MISTAKES);
const climb = randomWalk(600).map((value, row) => value + 0.3 * row);
const csvOf = (values: Float64Array) => `value\n${values.join('\n')}\n`;

async function mistakesOn(values: Float64Array) {
  const { report } = await runOn(csvOf(values), { metric: 'mae', mistakes: ALL, models: [{ kind: 'naive' }] });
  return { report, ...Object.fromEntries(report.mistakes!.map((made) => [made.mistake, made])) };
}

test('on a walk that nothing can forecast, the leaks beat naive and the honest scores do not', async () => {
  const made = await mistakesOn(climb);
  for (const name of ['centred-smoothing', 'in-sample']) {
    expect(made[name].flawedScore).toBeLessThan(0.9 * made[name].naiveScore);
    expect(made[name].honestScore).toBeGreaterThan(0.9 * made[name].naiveScore);
  }
  expect(made['random-split'].flawedScore).toBeLessThan(made['random-split'].honestScore / 5);
  expect(made['scale-all'].flawedScore).not.toBe(made['scale-all'].honestScore);
  expect(made['r2-on-levels'].flawedScore).toBeGreaterThan(0.98);
  expect(made['r2-on-levels'].honestScore).toBeLessThan(0.1);
});

test('the honest side is scored on the backtest’s own hold-out', async () => {
  const made = await mistakesOn(climb);
  expect(made['in-sample'].naiveScore).toBeCloseTo(made.report.models[0].test[0].mae!, 12);
});

test('the scaler’s leak vanishes when the hold-out stays within the training range', async () => {
  const made = await mistakesOn(climb.with(10, 1000).with(20, 0));
  expect(made['scale-all'].flawedScore).toBe(made['scale-all'].honestScore);
});

test('mistakes are off by default, carry a warning, and change no model’s scores', async () => {
  const plain = (await runOn(csvOf(climb), { metric: 'mae', models: [{ kind: 'naive' }] })).report;
  const { report } = await mistakesOn(climb);
  expect(plain.mistakes).toBeUndefined();
  expect(report.models[0].test).toEqual(plain.models[0].test);
  expect(report.mistakes!.map(({ warning }) => warning)).toEqual(
    ALL.map(() => expect.stringContaining('wrong on purpose')),
  );
});

test('with no hold-out there is nothing to compare, and it says so', async () => {
  await expect(runOn(csvOf(climb), { holdout: 0, mistakes: ALL })).rejects.toThrow('change the holdout');
});
