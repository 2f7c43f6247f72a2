import { beatNaive } from './catalogue/beat-naive';
import { finerStep } from './catalogue/finer-step';
import { foolYourself } from './catalogue/fool-yourself';
import { horizons } from './catalogue/horizons';
import { lstm } from './catalogue/lstm';
import { trees } from './catalogue/trees';
import { trendAndSeason } from './catalogue/trend-and-season';
import { whyAGpu } from './catalogue/why-a-gpu';
import type { Lesson } from './lesson';

export const LESSONS: readonly Lesson[] = [
  finerStep,
  whyAGpu,
  beatNaive,
  horizons,
  trendAndSeason,
  trees,
  foolYourself,
  lstm,
];
