import type { Columns } from './bins';

/** Trees as flat arrays, which cross between threads cheaply. A node's two children sit side by side. */
export interface Trees {
  /** The first node of each tree. */
  roots: Int32Array;
  /** The child for values up to `threshold`; the other follows it. 0 for a leaf. */
  left: Int32Array;
  feature: Int32Array;
  threshold: Float64Array;
  /** The mean target of the node's rows. An inner node has one too, so a tree can be read at any lesser depth. */
  value: Float64Array;
  count: Float64Array;
  /** The fall in squared error that the node's split brought. */
  gain: Float64Array;
}

/** The same, while they grow. */
export type GrowingTrees = Record<keyof Trees, number[]>;

export function noTrees(): GrowingTrees {
  return { roots: [], left: [], feature: [], threshold: [], value: [], count: [], gain: [] };
}

export function packTrees(trees: GrowingTrees): Trees {
  return {
    roots: new Int32Array(trees.roots),
    left: new Int32Array(trees.left),
    feature: new Int32Array(trees.feature),
    threshold: new Float64Array(trees.threshold),
    value: new Float64Array(trees.value),
    count: new Float64Array(trees.count),
    gain: new Float64Array(trees.gain),
  };
}

/** One tree, read no deeper than `depth`. */
export interface TreeView {
  nodes: Trees;
  root: number;
  depth: number;
}

/** Adds `weight` times the tree's answer for each of `rows` to `totals`. */
export function addAnswers(
  tree: TreeView,
  columns: Columns,
  rows: Int32Array,
  weight: number,
  totals: Float64Array,
): void {
  const { left, feature, threshold, value } = tree.nodes;
  const { root, depth } = tree;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    let node = root;
    for (let level = 0; level < depth && left[node] !== 0; level++) {
      node = left[node] + Number(columns[feature[node]][row] > threshold[node]);
    }
    totals[i] += weight * value[node];
  }
}

/** Adds the gain of each split to its feature's total. */
export function addGains({ nodes, root, depth }: TreeView, totals: Float64Array): void {
  const visit = (node: number, levelsLeft: number): void => {
    if (levelsLeft === 0 || nodes.left[node] === 0) return;
    totals[nodes.feature[node]] += nodes.gain[node];
    visit(nodes.left[node], levelsLeft - 1);
    visit(nodes.left[node] + 1, levelsLeft - 1);
  };
  visit(root, depth);
}
