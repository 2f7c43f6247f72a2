import { quickselect } from 'd3-array';

/**
 * The quantiles at ascending `shares`, interpolated as in R and NumPy, in linear time.
 * The values must hold no NaN, and are left as they were. An empty list gives NaN.
 */
export function quantiles(values: ArrayLike<number>, shares: readonly number[]): number[] {
  const pool = new Float64Array(values);
  if (pool.length === 0) return shares.map(() => NaN);
  // Everything before `settled` is no larger than anything after it, so each selection has less to do.
  let settled = 0;
  const ranked = (rank: number): number => quickselect(pool, rank, settled, pool.length - 1, subtract)[rank];
  return shares.map((share) => {
    const position = share * (pool.length - 1);
    const rank = Math.floor(position);
    const below = ranked(rank);
    settled = rank;
    if (position === rank) return below;
    let above = Infinity;
    for (let i = rank + 1; i < pool.length; i++) if (pool[i] < above) above = pool[i];
    return below + (position - rank) * (above - below);
  });
}

export function median(values: ArrayLike<number>): number {
  return quantiles(values, [0.5])[0];
}

/** Quicker than the default order, which also checks for missing values. */
function subtract(a: unknown, b: unknown): number {
  return (a as number) - (b as number);
}
