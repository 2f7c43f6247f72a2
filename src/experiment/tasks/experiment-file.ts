import { MODELS } from '../../models/registry';
import { readExperimentFile, type SavedExperiment } from '../experiment-file';

export function openExperimentTask(file: File): Promise<SavedExperiment> {
  return readExperimentFile(file, MODELS);
}
