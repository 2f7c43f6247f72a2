import type { EngineChoice } from '../../compute/engine-names';
import { type Backend, openSimdBackend, openWebGpuBackend } from '../../compute/lstm/backend';
import { findAdapter } from '../../compute/webgpu/adapter';
import { GpuFault } from '../../compute/webgpu/device';

/** The backend that a fit is on, which changes if the GPU fails. */
export class Engine {
  readonly notices: string[] = [];

  private constructor(public backend: Backend) {}

  static async open(choice: EngineChoice): Promise<Engine> {
    const engine = new Engine(await openSimdBackend());
    if (choice === 'js') engine.notices.push('The LSTM has no plain JavaScript engine, so it trained with SIMD.');
    if (choice === 'js' || choice === 'simd') return engine;
    // WebGPU in software is many times slower than SIMD on the same cores.
    if (choice === 'auto' && (await findAdapter()).status.software) return engine;
    try {
      engine.backend = await openWebGpuBackend();
    } catch (error) {
      await engine.recover(error, 'The LSTM trained on the CPU.');
    }
    return engine;
  }

  /** Moves to the CPU if the error is the GPU's, and throws it again if not. */
  async recover(error: unknown, consequence: string): Promise<void> {
    if (!(error instanceof GpuFault)) throw error;
    this.notices.push(`${error.message} ${consequence}`);
    this.backend = await openSimdBackend();
  }
}
