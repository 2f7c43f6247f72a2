/** Ways of scoring that published course projects use, and that flatter a model. */
export const MISTAKES = {
  'random-split': {
    label: 'Random train/test split',
    help: 'Shuffled rows put each test day between two training days, so the model fills in a gap and never has to forecast.',
  },
  'scale-all': {
    label: 'Scaler fitted on all the data',
    help: 'The scaler learns the lowest and highest value of the future, and passes them on to the model.',
  },
  'centred-smoothing': {
    label: 'Predictions smoothed with a centred window',
    help: 'A centred average takes in later predictions, which were made knowing the very value being predicted.',
  },
  'in-sample': {
    label: 'Scoring in sample',
    help: 'A flexible model remembers the rows that it was fitted on. That says little of rows that it has not seen.',
  },
  'r2-on-levels': {
    label: 'R² on levels',
    help: 'R² compares a model with the long-run average, which is hopeless for a price. Naive scores just as well.',
  },
} as const;

export type Mistake = keyof typeof MISTAKES;
