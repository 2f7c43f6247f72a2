import { seededRandom } from '../../stats/random';
import type { BinnedMatrix } from './bins';
import type { Histograms } from './histograms';
import { noTrees } from './tree';

export interface TreeShape {
  depth: number;
  /** The fewest rows that a leaf may hold. */
  leafSize: number;
  /** The share of the features, drawn afresh at each node, that a split may use. */
  featureShare: number;
}

/** A node that is about to be split or left a leaf. */
interface Bud {
  node: number;
  /** Its stretch of `order`. */
  start: number;
  end: number;
  sum: number;
  count: number;
  level: number;
  /** Follows from the path to the node, so that the top of a tree does not depend on how deep it goes. */
  seed: number;
}

/** One seed from two whole numbers, unrelated to its neighbours' (the finishing mix of MurmurHash3). */
export function mixSeed(seed: number, branch: number): number {
  let bits = (Math.imul(seed, 0x9e3779b1) + branch + 1) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** Grows least-squares regression trees from histograms. The tree, the forest and boosting all use it. */
export class Grower {
  readonly trees = noTrees();
  /** The last bin that goes left, for each node. */
  readonly #lastLeftBin: number[] = [];
  readonly #offered: number;
  /** With the same features at every node, a child's histogram is its parent's less its sibling's. */
  readonly #subtracts: boolean;
  readonly #spare: Int32Array;

  constructor(
    private readonly matrix: BinnedMatrix,
    private readonly histograms: Histograms,
    private readonly shape: TreeShape,
    /** A split that gains no more than this is chasing rounding error. */
    private readonly minGain: number,
  ) {
    const featureCount = matrix.edges.length;
    this.#offered = Math.min(featureCount, Math.max(1, Math.round(shape.featureShare * featureCount)));
    this.#subtracts = this.#offered === featureCount;
    this.#spare = new Int32Array(matrix.rowCount);
    this.#listFeatures();
  }

  /** Adds a tree. `target[i]` belongs to `rows[i]`, which counts `weights[i]` times. */
  grow(rows: Int32Array, target: Float64Array, weights: Int32Array, seed: number): void {
    const { pairs, order } = this.histograms;
    let [end, sum, count] = [0, 0, 0];
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      order[end] = row;
      end += Number(weights[i] > 0);
      sum += pairs[2 * row] = weights[i] * target[i];
      count += pairs[2 * row + 1] = weights[i];
    }
    const node = this.#addLeaf(sum, count);
    this.trees.roots.push(node);
    if (this.#subtracts) this.histograms.fill(0, this.#offered, 0, end);
    this.#branch({ node, start: 0, end, sum, count, level: 0, seed }, 0);
  }

  /** Takes `rate` times the newest tree's answer from the residual of each of `rows`. */
  subtractNewest(rows: Int32Array, rate: number, residuals: Float64Array): void {
    const { cells, rowCount } = this.matrix;
    const { roots, left, feature, value } = this.trees;
    const lastLeftBin = this.#lastLeftBin;
    const root = roots[roots.length - 1];
    for (let i = 0; i < rows.length; i++) {
      let node = root;
      while (left[node] !== 0)
        node = left[node] + Number(cells[feature[node] * rowCount + rows[i]] > lastLeftBin[node]);
      residuals[i] -= rate * value[node];
    }
  }

  #addLeaf(sum: number, count: number): number {
    const { trees } = this;
    trees.left.push(0);
    trees.feature.push(0);
    trees.threshold.push(0);
    trees.gain.push(0);
    trees.count.push(count);
    this.#lastLeftBin.push(0);
    return trees.value.push(sum / count) - 1;
  }

  #maySplit({ level, count }: Bud): boolean {
    return level < this.shape.depth && count >= 2 * this.shape.leafSize;
  }

  #listFeatures(): void {
    const { features } = this.histograms;
    for (let place = 0; place < features.length; place++) features[place] = place;
  }

  #drawFeatures(seed: number): void {
    const { features } = this.histograms;
    const random = seededRandom(seed);
    this.#listFeatures();
    for (let place = 0; place < this.#offered; place++) {
      const other = place + Math.floor(random() * (features.length - place));
      const drawn = features[other];
      features[other] = features[place];
      features[place] = drawn;
    }
  }

  /** Moves the rows that go left to the front of the stretch, keeping their order, and returns where they end. */
  #partition({ start, end }: Bud, feature: number, lastLeftBin: number): number {
    const { cells, rowCount } = this.matrix;
    const { order } = this.histograms;
    const spare = this.#spare;
    const column = feature * rowCount;
    let middle = start;
    let rightCount = 0;
    for (let i = start; i < end; i++) {
      // Writing to both sides and advancing one leaves no branch to mispredict.
      const row = order[i];
      const goesRight = (lastLeftBin - cells[column + row]) >>> 31;
      order[middle] = spare[rightCount] = row;
      middle += 1 - goesRight;
      rightCount += goesRight;
    }
    for (let i = 0; i < rightCount; i++) order[middle + i] = spare[i];
    return middle;
  }

  /** Makes the split that `findSplit` found, and returns the two children, the one with fewer rows first. */
  #split(bud: Bud, gain: number): [Bud, Bud] {
    const { trees } = this;
    const { split, features } = this.histograms;
    const feature = features[split[0]];
    const bin = split[1] | 0;
    const level = bud.level + 1;
    const middle = level < this.shape.depth ? this.#partition(bud, feature, bin) : bud.start;
    const child = (side: number, start: number, end: number, sum: number, count: number): Bud => {
      return { node: this.#addLeaf(sum, count), start, end, sum, count, level, seed: mixSeed(bud.seed, side) };
    };
    const left = child(0, bud.start, middle, split[2], split[3]);
    const right = child(1, middle, bud.end, bud.sum - left.sum, bud.count - left.count);
    trees.left[bud.node] = left.node;
    trees.feature[bud.node] = feature;
    trees.threshold[bud.node] = this.matrix.edges[feature][bin];
    trees.gain[bud.node] = gain;
    this.#lastLeftBin[bud.node] = bin;
    return left.count <= right.count ? [left, right] : [right, left];
  }

  #branch(bud: Bud, slot: number): void {
    if (!this.#maySplit(bud)) return;
    const { histograms } = this;
    if (!this.#subtracts) {
      this.#drawFeatures(bud.seed);
      histograms.fill(slot, this.#offered, bud.start, bud.end);
    }
    const gain = histograms.findSplit(slot, this.#offered, bud.sum, bud.count, this.shape.leafSize);
    if (gain <= this.minGain) return;
    const [smaller, larger] = this.#split(bud, gain);
    if (this.#subtracts && this.#maySplit(larger)) {
      histograms.fill(slot + 1, this.#offered, smaller.start, smaller.end);
      histograms.subtract(slot, slot + 1, this.#offered);
    }
    this.#branch(smaller, this.#subtracts ? slot + 1 : slot);
    this.#branch(larger, slot);
  }
}
