import { boosting, forest, linear, tree } from './learners/declarations';
import type { Model } from './model';
import { naive } from './naive';
import { damped, holt, holtWinters, ses } from './smoothing/models';

/** Every model, in the order that the page lists them (docs/adding-a-model.md). */
// prettier-ignore
export const MODELS: readonly Model[] = [
  naive,
  ses,
  holt,
  damped,
  holtWinters,
  linear,
  tree,
  forest,
  boosting,
];
