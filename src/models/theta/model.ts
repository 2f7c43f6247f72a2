import { defineModel } from '../model';
import { onFirstUse } from '../on-first-use';

export const theta = defineModel({
  kind: 'theta',
  label: 'Theta',
  summary: 'Simple smoothing plus half the long-run trend, with any season taken out first and put back after.',
  options: {},
  fit: (training, _, context) =>
    onFirstUse(import('./fit'), context.job, ({ fitTheta }) => fitTheta(training, context)),
});
