import { UNATTENDED } from '../../src/compute/job';
import { range } from '../../src/models/learners/arrays';
import type { TrainingContext } from '../../src/models/learners/learner';
import { normalDraw, seededRandom } from '../../src/stats/random';

export const trainingContext = (changes: Partial<TrainingContext> = {}): TrainingContext => ({
  seed: 1,
  engine: 'auto',
  job: UNATTENDED,
  ...changes,
});

/** The target depends on the first two features, with noise of deviation 0.1. */
export function regressionProblem(rowCount: number, featureCount: number, seed = 1) {
  const random = seededRandom(seed);
  const columns = Array.from({ length: featureCount }, () => Float64Array.from({ length: rowCount }, random));
  const target = columns[0].map(
    (value, row) => 3 * value + 2 * Number(columns[1][row] > 0.5) + 0.1 * normalDraw(random),
  );
  return { columns, rows: range(0, rowCount), target };
}
