import { extent, nice, ticks } from 'd3-array';

export interface Histogram {
  /** Round numbers, ascending: one more than there are bins. */
  edges: number[];
  /** Each bin holds its lower edge, and the last its upper edge too. */
  counts: number[];
}

/** About `bins` equal bins over the finite values. The default grows with the count, by the Rice rule. */
export function histogram(values: Float64Array, bins?: number): Histogram {
  const finite = values.filter(Number.isFinite);
  const [least, most] = extent(finite);
  if (least === undefined) return { edges: [], counts: [] };

  const wanted = bins ?? Math.min(40, Math.ceil(2 * Math.cbrt(finite.length)));
  // Values that differ only by rounding have no round numbers between them.
  const alike = most - least <= Math.max(1e-300, 1e-12 * Math.abs(most));
  const round = alike ? [] : ticks(...nice(least, most, wanted), wanted);
  const margin = Math.max(0.5, 1e-6 * Math.abs(most));
  const edges = round.length > 1 ? round : [least - margin, most + margin];

  const counts = new Array<number>(edges.length - 1).fill(0);
  const width = (edges[counts.length] - edges[0]) / counts.length;
  for (const value of finite) {
    // The nudge keeps a value that lies on an edge from rounding into the bin below.
    const bin = Math.floor((value - edges[0]) / width + 1e-9);
    counts[Math.max(0, Math.min(counts.length - 1, bin))]++;
  }
  return { edges, counts };
}
