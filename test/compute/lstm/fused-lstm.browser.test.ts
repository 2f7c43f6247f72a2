import { expect, test } from 'vitest';
import { openWebGpuBackend } from '../../../src/compute/lstm/backend';
import { expectFusedToMatchStock, liveTensors } from '../../support/lstm';

test.each([
  [
    'the notebook’s layers',
    { lookback: 3, inputs: 8, units: [20, 50, 50], readout: 'steps', outputs: 10 },
    { sequences: 10 },
  ],
  ['more inputs than units', { lookback: 6, inputs: 7, units: [3], readout: 'last', outputs: 1 }, { sequences: 5 }],
  [
    'saturated gates',
    { lookback: 6, inputs: 7, units: [3], readout: 'last', outputs: 1 },
    { sequences: 5, spread: 500 },
  ],
])('the shaders give the stock layer’s outputs and gradients with %s', async (_, architecture, batch) => {
  await expectFusedToMatchStock(await openWebGpuBackend(), architecture, batch);
  expect(liveTensors()).toBe(0);
});
