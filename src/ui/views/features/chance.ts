/** The correlation that unrelated columns of this many rows stay within, 19 times in 20. */
export function chanceCorrelation(rows: number): number {
  return Math.min(1, 1.96 / Math.sqrt(rows));
}
