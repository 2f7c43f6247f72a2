import { expect, test } from 'vitest';
import { warmTime } from '../../src/experiment/timing';

function clockAndWork(stepMs: number, result = {}) {
  let time = 0;
  const work = () => ((time += stepMs), result);
  return { job: { now: () => Math.floor(time * 10) / 10 }, work };
}

test('work quicker than the clock’s tick is timed by repeating it', async () => {
  const { job, work } = clockAndWork(0.013);
  expect(await warmTime(0, work, job)).toBeCloseTo(0.013, 3);
});

test('work that times itself is believed', async () => {
  const { job, work } = clockAndWork(1.2, { ms: 0.3 });
  expect(await warmTime(0.5, work, job)).toBeCloseTo(0.3, 9);
});

test('a slow first run is not held against quick work', async () => {
  const { job, work } = clockAndWork(4);
  expect(await warmTime(70, work, job)).toBe(4);
});

test('long work is not repeated', async () => {
  const { job, work } = clockAndWork(200);
  expect(await warmTime(200, work, job)).toBe(200);
  expect(job.now()).toBe(0);
});
