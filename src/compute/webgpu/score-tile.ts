import { cellsUnder, type Candidates, type Cells, type Tile } from '../search/candidates';
import type { Pace, TileResult } from '../search/engine';
import type { Rows } from '../search/rows';
import type { Gpu } from './device';
import { Stopwatch } from './stopwatch';

/** What all the tiles of one search have in common. */
export interface GpuSearch {
  gpu: Gpu;
  pipelines: { smoothing: GPUComputePipeline; lowest: GPUComputePipeline };
  resident: { rows: GPUBuffer; axes: GPUBuffer };
  rows: Omit<Rows, 'data'>;
  candidates: Candidates;
}

const WORKGROUP = 64;
const PER_THREAD = 4;
const VECTOR_BYTES = 16;

export async function scoreTile(search: GpuSearch, tile: Tile, pace: Pace): Promise<TileResult> {
  const { gpu, pipelines, resident, rows, candidates } = search;
  const threads = Math.ceil(tile.count / PER_THREAD);
  const cells = cellsUnder(candidates, tile);
  const owned: { destroy(): void }[] = [];
  const own = <Resource extends { destroy(): void }>(resource: Resource): Resource => {
    owned.push(resource);
    return resource;
  };
  // Awaiting a device can take a tenth of a second, so checks are collected and awaited with the result.
  const checks: Promise<unknown>[] = [];

  try {
    let buffers!: Record<'work' | 'states' | 'seasons' | 'totals' | 'layout' | 'bests', GPUBuffer>;
    const stopwatch = own(new Stopwatch(gpu, pace.slices + 1));
    checks.push(
      gpu.checked(() => {
        const vectors = (perThread: number): GPUBuffer => own(gpu.buffer(perThread * threads * VECTOR_BYTES));
        buffers = {
          work: own(gpu.buffer(5 * VECTOR_BYTES, GPUBufferUsage.UNIFORM)),
          states: vectors(2),
          seasons: vectors(Math.max(1, rows.season)),
          totals: vectors(1),
          layout: own(gpu.buffer(layoutOf(candidates, tile, cells), GPUBufferUsage.UNIFORM)),
          bests: own(gpu.buffer(8 * cells.count, GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC)),
        };
      }),
    );
    const { work, states, seasons, totals, layout, bests } = buffers;

    for (let slice = 0; slice < pace.slices; slice++) {
      if (slice > 0) {
        await Promise.all([...checks.splice(0), gpu.checked(() => gpu.device.queue.onSubmittedWorkDone())]);
        await pace.sliceDone();
      }
      const [firstRow, endRow] = [slice, slice + 1].map((edge) => Math.round((edge * rows.count) / pace.slices));
      const numbers = Uint32Array.of(...axesOf(candidates), tile.first, threads, firstRow, endRow, rows.season);
      const bound = [work, resident.rows, resident.axes, states, seasons, totals];
      checks.push(
        gpu.submit((encoder) => {
          gpu.device.queue.writeBuffer(work, 0, numbers);
          gpu.dispatch(encoder, pipelines.smoothing, bound, [Math.ceil(threads / WORKGROUP)], stopwatch.lap());
        }),
      );
    }

    checks.push(
      gpu.submit((encoder) => {
        const workgroups = Math.ceil(cells.count / WORKGROUP);
        gpu.dispatch(encoder, pipelines.lowest, [layout, totals, bests], [workgroups], stopwatch.lap());
      }),
    );
    const [, bytes, busyMs] = await Promise.all([Promise.all(checks), gpu.read(bests), stopwatch.totalMs()]);
    return { ...decode(bytes, rows.toMeanLoss), busyMs };
  } finally {
    owned.forEach((resource) => resource.destroy());
  }
}

/** The first three fields of `Work` in shaders/smoothing.wgsl. */
function axesOf({ axes, strides }: Candidates): number[] {
  const lengths = axes.map((axis) => axis.length);
  const starts = lengths.map((_, a) => lengths.slice(0, a).reduce((sum, length) => sum + length, 0));
  return [...starts, ...lengths, ...strides];
}

/** `Tile` in shaders/lowest.wgsl. */
function layoutOf(
  { lineLength, cellLines, cellLength, cellsPerColumn }: Candidates,
  tile: Tile,
  cells: Tile,
): Uint32Array {
  const span = [tile.first, tile.first + tile.count, cells.first, cells.count];
  return Uint32Array.of(...span, lineLength, cellLines, cellLength, cellsPerColumn);
}

function decode(bests: ArrayBuffer, toMeanLoss: number): Cells {
  const [floats, integers] = [new Float32Array(bests), new Uint32Array(bests)];
  const losses = new Float64Array(floats.length / 2).map((_, cell) => floats[2 * cell] * toMeanLoss);
  return { losses, winners: new Uint32Array(losses.length).map((_, cell) => integers[2 * cell + 1]) };
}
