import { UNATTENDED } from '../../src/compute/job';
import { runExperiment } from '../../src/experiment/run';

let lastId = 0;

/** Runs an experiment on the text of one file, as the worker would. */
export function runOn(text: string, experiment: object) {
  const files = [{ id: `test-${++lastId}`, file: new File([text], 'series.csv') }];
  return runExperiment({ experiment: { engine: 'js', ...experiment }, files }, UNATTENDED);
}
