import { METRICS } from '../../stats/metrics';
import type { Job } from '../job';
import { isSeasonal, meanLoss } from '../js/smooth';
import type { SearchRequest, SearchResult, Surface } from './types';

export async function search(
  { problem, axes }: SearchRequest,
  job: Job,
  onSurface?: (partial: Surface) => void,
): Promise<SearchResult> {
  const used = (axis: Float64Array, has: boolean): Float64Array => (has ? axis : Float64Array.of(axis[0] ?? 0));
  const alphas = axes.alpha;
  const betas = used(axes.beta, problem.form !== 'ses');
  const gammas = used(axes.gamma, isSeasonal(problem.form));
  const phis = used(axes.phi, problem.form === 'damped');
  const candidates = alphas.length * betas.length * gammas.length * phis.length;
  if (candidates === 0) throw new Error('No multiple of the step lies in the range. Choose a smaller step.');
  if (candidates > 1e8) throw new Error('This step gives too many candidates. Choose a larger step.');
  job.expect(candidates * problem.values.length * 5e-6);
  const started = job.now();
  const surface = { alphas, betas, scores: new Float32Array(alphas.length * betas.length).fill(NaN) };
  let best = { alpha: alphas[0], beta: betas[0], gamma: gammas[0], phi: phis[0] };
  let lowest = Infinity;
  for (const [column, alpha] of alphas.entries()) {
    for (const [row, beta] of betas.entries()) {
      for (const gamma of gammas) {
        for (const phi of phis) {
          const score = METRICS[problem.metric].fromMeanLoss(meanLoss(problem, { alpha, beta, gamma, phi }));
          const cell = row * alphas.length + column;
          if (!(surface.scores[cell] <= score)) surface.scores[cell] = score;
          if (score < lowest) [lowest, best] = [score, { alpha, beta, gamma, phi }];
        }
      }
    }
    await job.checkpoint({ label: 'Searching', share: column / alphas.length });
    if (column % 64 === 63) onSurface?.(surface);
  }
  const ms = job.now() - started;
  return { best, score: lowest, candidates, engine: 'js', ms, kernelMs: null, surface, tried: null, notices: [] };
}
