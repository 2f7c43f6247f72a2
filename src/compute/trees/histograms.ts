import type { BinnedMatrix } from './bins';

export type TreeEngine = 'simd' | 'js';

/**
 * The inner loops of growing a tree, and the arrays that they share with the grower. A histogram holds a pair, the
 * sum of the targets and the count, for each bin of each listed feature. Both engines give the same bits.
 */
export interface Histograms {
  /** For each row of the matrix: its weight times its target, then its weight. */
  pairs: Float64Array;
  /** The tree's rows, arranged so that each node owns one stretch. */
  order: Int32Array;
  /** The features on offer come first. */
  features: Int32Array;
  /** What `findSplit` found: the place in `features`, the last bin that goes left, and the left sum and count. */
  split: Float64Array;
  fill(slot: number, featureCount: number, start: number, end: number): void;
  subtract(slot: number, otherSlot: number, featureCount: number): void;
  /** Returns the fall in squared error at the best split, or 0 if none leaves `leafSize` rows on both sides. */
  findSplit(slot: number, featureCount: number, sum: number, count: number, leafSize: number): number;
}

/** A later split must win by more than rounding error, so that ties go to the first. */
const CLEAR_WIN = 1 + 1e-12;

/** The plain JavaScript twin of histograms.as.ts. */
export function plainHistograms({ cells, rowCount, binCount, edges }: BinnedMatrix, slotCount: number): Histograms {
  const pairs = new Float64Array(2 * rowCount);
  const order = new Int32Array(rowCount);
  const features = new Int32Array(edges.length);
  const split = new Float64Array(4);
  const width = 2 * binCount;
  const slots = Array.from({ length: slotCount }, () => new Float64Array(edges.length * width));

  function fill(slot: number, featureCount: number, start: number, end: number): void {
    const histogram = slots[slot].fill(0, 0, featureCount * width);
    for (let place = 0; place < featureCount; place++) {
      const column = features[place] * rowCount;
      for (let i = start; i < end; i++) {
        const row = order[i];
        const at = place * width + 2 * cells[column + row];
        histogram[at] += pairs[2 * row];
        histogram[at + 1] += pairs[2 * row + 1];
      }
    }
  }

  function subtract(slot: number, otherSlot: number, featureCount: number): void {
    const [histogram, other] = [slots[slot], slots[otherSlot]];
    for (let at = 0; at < featureCount * width; at++) histogram[at] -= other[at];
  }

  function findSplit(slot: number, featureCount: number, sum: number, count: number, leafSize: number): number {
    const histogram = slots[slot];
    const mean = sum / count;
    let best = 0;
    for (let place = 0; place < featureCount; place++) {
      let leftSum = 0;
      let leftCount = 0;
      for (let bin = 0; bin < binCount; bin++) {
        leftSum += histogram[place * width + 2 * bin];
        leftCount += histogram[place * width + 2 * bin + 1];
        const rightCount = count - leftCount;
        if (rightCount < leafSize) break;
        const excess = leftSum - leftCount * mean;
        if (excess * excess > best * (leftCount * rightCount) && leftCount >= leafSize) {
          best = ((excess * excess) / (leftCount * rightCount)) * CLEAR_WIN;
          split[0] = place;
          split[1] = bin;
          split[2] = leftSum;
          split[3] = leftCount;
        }
      }
    }
    return best * count;
  }

  return { pairs, order, features, split, fill, subtract, findSplit };
}
