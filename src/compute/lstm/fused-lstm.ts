// One LSTM layer as two TensorFlow.js kernels: every step forwards, and every step backwards.
import { customGrad, engine, type GradSaveFunc, type Tensor, type TensorInfo } from '@tensorflow/tfjs-core';

/** { inputs, weights } → [outputs, trace] */
export const FORWARD_KERNEL = 'FusedLstm';
/** { outputSlopes, weights, trace } → [inputSlopes, weightSlopes] */
export const BACKWARD_KERNEL = 'FusedLstmGrad';

export interface LayerSize {
  sequences: number;
  steps: number;
  inputs: number;
  units: number;
}

/** The size of the layer that has these weights, on a batch of [sequence, step, anything]. */
export function layerSize(batch: TensorInfo, weights: TensorInfo): LayerSize {
  const units = weights.shape[1] / 4;
  return { sequences: batch.shape[0], steps: batch.shape[1], inputs: weights.shape[0] - units - 1, units };
}

/** The shapes of the kernels' results. The inner ones hold four sequences side by side, as vectors do. */
export function resultShapes({
  sequences,
  steps,
  inputs,
  units,
}: LayerSize): Record<'outputs' | 'trace' | 'inputSlopes' | 'gateSlopes', number[]> {
  const groups = Math.ceil(sequences / 4);
  return {
    outputs: [sequences, steps, units],
    trace: [groups, steps, inputs + 6 * units + 1, 4],
    inputSlopes: [sequences, steps, inputs],
    gateSlopes: [groups, steps, 4 * units, 4],
  };
}

/**
 * The outputs [sequence, step, unit] for inputs [sequence, step, input]. The weights are the stock layer's kernel,
 * recurrent kernel and bias, stacked into one matrix of [inputs + units + 1, 4 × units].
 */
export function fusedLstm(inputs: Tensor, weights: Tensor): Tensor {
  return customGrad((_inputs, _weights, save) => {
    const [outputs, trace] = engine().runKernel<Tensor[]>(FORWARD_KERNEL, { inputs, weights });
    (save as GradSaveFunc)([weights, trace]);
    return {
      value: outputs,
      gradFunc: (outputSlopes, saved) =>
        engine().runKernel<Tensor[]>(BACKWARD_KERNEL, { outputSlopes, weights: saved[0], trace: saved[1] }),
    };
  })(inputs, weights);
}
