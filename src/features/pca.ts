import type { Job } from '../compute/job';
import { fitScaler } from './scaler';

export interface Pca {
  means: number[];
  /** For each component, a weight for each feature. The largest weight is positive, as in scikit-learn. */
  weights: number[][];
  /** The share of all the variance that each component holds. */
  shares: number[];
}

/** Keeps up to `count` components: fewer where the features are blends of each other and the rest hold only rounding. */
export async function fitPca(columns: readonly Float64Array[], count: number, job: Job): Promise<Pca> {
  const { EigenvalueDecomposition } = await import('ml-matrix');
  const means = fitScaler(columns, 'standard').centres;
  const scatter = columns.map(() => new Array<number>(columns.length));
  for (let i = 0; i < columns.length; i++) {
    for (let j = 0; j <= i; j++) scatter[i][j] = scatter[j][i] = coMoment(columns[i], means[i], columns[j], means[j]);
    await job.checkpoint();
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(scatter, { assumeSymmetric: true });
  const total = realEigenvalues.reduce((sum, value) => sum + value, 0) || 1;
  const kept = realEigenvalues
    .map((value, index) => ({ share: value / total, index }))
    .sort((a, b) => b.share - a.share)
    .filter(({ share }, rank) => rank === 0 || (rank < count && share > 1e-14));
  return {
    means,
    weights: kept.map(({ index }) => largestPositive(eigenvectorMatrix.getColumn(index))),
    shares: kept.map(({ share }) => share),
  };
}

export async function applyPca(pca: Pca, columns: readonly Float64Array[], job: Job): Promise<Float64Array[]> {
  const components: Float64Array[] = [];
  for (const weights of pca.weights) {
    const component = new Float64Array(columns[0].length);
    columns.forEach((column, index) => {
      const weight = weights[index];
      const mean = pca.means[index];
      for (let row = 0; row < column.length; row++) component[row] += weight * (column[row] - mean);
    });
    components.push(component);
    await job.checkpoint();
  }
  return components;
}

function coMoment(left: Float64Array, leftMean: number, right: Float64Array, rightMean: number): number {
  let sum = 0;
  for (let row = 0; row < left.length; row++) sum += (left[row] - leftMean) * (right[row] - rightMean);
  return sum;
}

function largestPositive(weights: number[]): number[] {
  const largest = weights.reduce((best, weight) => (Math.abs(weight) > Math.abs(best) ? weight : best));
  return weights.map((weight) => (largest < 0 ? 0 - weight : weight));
}
