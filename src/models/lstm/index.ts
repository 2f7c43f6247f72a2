import { defineModel } from '../model';
import { LSTM_OPTIONS } from './settings';

export const lstm = defineModel({
  kind: 'lstm',
  label: 'LSTM',
  summary: 'A neural network that reads the recent past step by step, and learns what to remember.',
  options: LSTM_OPTIONS,
  slow: true,
  async fit(training, options, context) {
    const { fitLstm } = await import('./fit');
    return fitLstm(training, options, context);
  },
});
