import type { BinnedMatrix } from './bins';
import type { Histograms } from './histograms';
import bytes from './histograms.as.ts?wasm';

/** As in `Histograms`, with addresses in place of slots. */
interface Kernels extends Pick<Histograms, 'fill' | 'subtract' | 'findSplit'> {
  memory: WebAssembly.Memory;
  arrange(...addressesAndShape: number[]): void;
}

const PAGE_BYTES = 65_536;
const CACHE_LINE_BYTES = 64;

let loading: Promise<Kernels> | undefined;

function reserve(memory: WebAssembly.Memory, byteCount: number): void {
  const missing = byteCount - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
}

function layOut(kernels: Kernels, matrix: BinnedMatrix, slotCount: number): Histograms {
  const { rowCount, binCount } = matrix;
  const featureCount = matrix.edges.length;
  const slotBytes = 16 * binCount * featureCount;
  let used = 0;
  const sizes = [matrix.cells.length, 16 * rowCount, 4 * rowCount, 4 * featureCount, 32, slotCount * slotBytes];
  const [cells, pairs, order, features, split, slots] = sizes.map((size) => {
    const address = used;
    used += Math.ceil(size / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
    return address;
  });
  reserve(kernels.memory, used);
  kernels.arrange(cells, pairs, order, features, split, rowCount, binCount);

  const { buffer } = kernels.memory;
  const { fill, subtract, findSplit } = kernels;
  new Uint8Array(buffer).set(matrix.cells, cells);
  return {
    pairs: new Float64Array(buffer, pairs, 2 * rowCount),
    order: new Int32Array(buffer, order, rowCount),
    features: new Int32Array(buffer, features, featureCount),
    split: new Float64Array(buffer, split, 4),
    fill: (slot, offered, start, end) => fill(slots + slot * slotBytes, offered, start, end),
    subtract: (slot, other, offered) => subtract(slots + slot * slotBytes, slots + other * slotBytes, offered),
    findSplit: (slot, offered, sum, count, leafSize) =>
      findSplit(slots + slot * slotBytes, offered, sum, count, leafSize),
  };
}

/** A thread has one memory: finish with one `Histograms`, without awaiting, before making the next. */
export async function loadSimdHistograms(): Promise<(matrix: BinnedMatrix, slotCount: number) => Histograms> {
  loading ??= WebAssembly.instantiate(bytes).then(({ instance }) => instance.exports as unknown as Kernels);
  const kernels = await loading;
  return (matrix, slotCount) => layOut(kernels, matrix, slotCount);
}
