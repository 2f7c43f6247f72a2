import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openSimdBackend } from '../../../src/compute/lstm/backend';
import { expectFusedToMatchStock, liveTensors } from '../../support/lstm';

const backend = await openSimdBackend();

test('the notebook network has the stock layer’s outputs and gradients', async () => {
  const notebook = { lookback: 20, inputs: 8, units: [20, 50, 50], readout: 'steps', outputs: 10 };
  await expectFusedToMatchStock(backend, notebook, { sequences: 50 });
  expect(liveTensors()).toBe(0);
});

test('any size agrees with the stock layer, whether or not it fills the vectors', async () => {
  const upTo = (max) => fc.integer({ min: 1, max });
  const architectures = fc.record({
    lookback: fc.integer({ min: 2, max: 5 }),
    inputs: upTo(11),
    units: fc.array(upTo(11), { minLength: 1, maxLength: 2 }),
    readout: fc.constantFrom('last', 'steps'),
    outputs: upTo(3),
  });
  await fc.assert(
    fc.asyncProperty(architectures, upTo(9), (architecture, sequences) =>
      expectFusedToMatchStock(backend, architecture, { sequences }),
    ),
    { seed: 1, numRuns: 30 },
  );
});

test('saturated gates agree with the stock layer', async () => {
  const architecture = { lookback: 4, inputs: 3, units: [5], readout: 'steps', outputs: 2 };
  await expectFusedToMatchStock(backend, architecture, { sequences: 6, spread: 500 });
});
