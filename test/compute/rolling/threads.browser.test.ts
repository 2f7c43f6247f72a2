import { expect, test, vi } from 'vitest';
import { UNATTENDED } from '../../../src/compute/job';
import { roll } from '../../../src/compute/rolling/roll';
import { randomWalk } from '../../support/datasets';

test('a big batch is spread over workers, and gives the same bits as one thread', async () => {
  const requests = [randomWalk(350_000, 1), randomWalk(350_000, 2)].flatMap((values) =>
    [3, 40, 900].map((window) => ({ values, window, statistics: ['deviation'] as const })),
  );
  const sent = vi.spyOn(Worker.prototype, 'postMessage');
  const spread = await roll(requests, 'simd', UNATTENDED);
  expect(sent).toHaveBeenCalledTimes(requests.length);
  sent.mockRestore();
  const { columns } = await roll(requests, 'js', UNATTENDED);
  const same = columns.map(({ deviation }, index) =>
    deviation!.every((value, row) => Object.is(value, spread.columns[index].deviation![row])),
  );
  expect(same).toEqual(requests.map(() => true));
});
