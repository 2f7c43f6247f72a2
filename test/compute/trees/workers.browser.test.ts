import { expect, test } from 'vitest';
import { UNATTENDED } from '../../../src/compute/job';
import { growBatch } from '../../../src/compute/trees/batch';
import { binMatrix } from '../../../src/compute/trees/bins';
import { growEnsemble } from '../../../src/compute/trees/ensemble';
import { regressionProblem } from '../../support/matrices';

test('ensembles that share the workers come out as one batch on one thread does', async () => {
  const shape = { trees: 150, depth: 6, leafSize: 3, subsample: 0.8, featureShare: 1, learningRate: 0.1 };
  const methods = ['bagging', 'boosting'] as const;
  const checks = methods.map(async (method, index) => {
    const { columns, rows, target } = regressionProblem(3000 + index, 20, index);
    const matrix = await binMatrix(columns, rows, 32, UNATTENDED);
    const common = { settings: { ...shape, method }, rows, seed: 7, engine: 'simd' } as const;
    const shares: number[] = [];
    const { base, trees } = await growEnsemble({
      ...common,
      matrix,
      target,
      advance: async (share) => void shares.push(share),
    });
    const residuals = target.map((value) => value - base);
    const { nodes } = await growBatch(matrix, { ...common, residuals, firstTree: 0, treeCount: 150, minGain: 1e-12 });
    expect(shares.length).toBeGreaterThan(1);
    expect(trees.map((tree) => tree.nodes.gain[tree.root])).toEqual(
      Array.from(nodes.roots, (root) => nodes.gain[root]),
    );
  });
  await Promise.all(checks);
});
