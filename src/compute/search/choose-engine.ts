import type { EngineChoice } from '../engine-names';
import { describeSimd } from '../engines';
import { isInterruption, type Job } from '../job';
import { jsEngine } from '../js/engine';
import { threadCount } from '../pool';
import { simdOnEveryCore, simdOnThisThread } from '../simd/engine';
import { findAdapter } from '../webgpu/adapter';
import { speedOf, type Speed } from './speed';
import type { SmoothingProblem } from './types';

export interface Workload {
  problem: SmoothingProblem;
  /** How many candidates are scored at a time. */
  candidates: number;
  job: Job;
  notice(text: string): void;
}

/** One vector's worth: with no more than this, preparing the rows costs what SIMD would save. */
const HANDFUL = 4;
/** Candidates × rows that one thread gets through in a millisecond or two. */
const WORTH_SHARING = 5e6;
/** No graphics card answers much sooner than this, so quicker work does not even load the WebGPU code. */
const WORTH_A_GPU_MS = 10;
/** An engine timed at a busy moment would lose for good, because only searches that it runs correct its figure. */
const WORTH_A_REMATCH_MS = 200;

const timedTwice = new WeakSet<Speed>();
let hardwareAdapter: Promise<boolean> | undefined;

/** A warm engine and its speed: the one asked for if it works here, and otherwise the next best, with a notice. */
export async function chooseEngine(choice: EngineChoice, work: Workload): Promise<Speed> {
  const { problem, candidates, job } = work;
  if (choice === 'js' || (choice === 'auto' && candidates <= HANDFUL)) return speedOf(jsEngine, problem, job);
  if (choice === 'webgpu') return (await onGpu(work)) ?? onCpu(work);

  const cpu = await onCpu(work);
  const cost = (speed: Speed): number => speed.estimateMs(candidates, problem.values.length);
  if (choice === 'simd' || cost(cpu) < WORTH_A_GPU_MS) return cpu;
  hardwareAdapter ??= findAdapter().then(({ status }) => status.available && !status.software);
  const gpu = (await hardwareAdapter) ? await onGpu(work) : null;
  if (!gpu) return cpu;

  const [winner, loser] = cost(gpu) < cost(cpu) ? [gpu, cpu] : [cpu, gpu];
  if (cost(winner) < WORTH_A_REMATCH_MS || timedTwice.has(loser)) return winner;
  const challenger = await speedOf(loser.engine, problem, job, true).catch((error: unknown) => {
    if (isInterruption(error)) throw error;
    return loser;
  });
  timedTwice.add(challenger);
  return cost(challenger) < cost(winner) ? challenger : winner;
}

async function onGpu(work: Workload): Promise<Speed | null> {
  try {
    const { webgpuEngine } = await import('../webgpu/engine');
    return await speedOf(await webgpuEngine(), work.problem, work.job);
  } catch (error) {
    work.notice(`${explainFault(error)} The search ran on the processor instead.`);
    return null;
  }
}

async function onCpu({ problem, candidates, job, notice }: Workload): Promise<Speed> {
  try {
    const { available, description } = describeSimd();
    if (!available) throw new Error(description);
    const share = candidates * problem.values.length > WORTH_SHARING && threadCount() > 1;
    return await speedOf(share ? simdOnEveryCore : simdOnThisThread, problem, job);
  } catch (error) {
    notice(`${explainFault(error)} The search ran in plain JavaScript instead, which is slower.`);
    return speedOf(jsEngine, problem, job);
  }
}

/** A fault as a sentence. An order to stop is no fault, and is thrown on. */
export function explainFault(error: unknown): string {
  if (isInterruption(error)) throw error;
  return (error instanceof Error ? error.message : String(error)).replace(/\.?$/, '.');
}
