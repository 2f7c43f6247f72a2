/**
 * The rows worth drawing from `first` to `last` across so many pixels: the lowest and highest in each pixel, in their
 * order, so that a million points cost a few thousand and no spike is lost. A pixel with no number breaks the line.
 */
export function thinRows(values: ArrayLike<number>, first: number, last: number, pixels: number): number[] {
  const perPixel = Math.max(1, Math.floor((last - first) / pixels));
  const rows: number[] = [];
  // Aligned to the series and not to the window, so that the line does not shimmer as it pans.
  for (let start = first - (first % perPixel); start <= last; start += perPixel) {
    const end = Math.min(last, start + perPixel - 1);
    let lowest = start;
    let highest = start;
    for (let row = start; row <= end; row++) {
      if (Number.isNaN(values[row])) continue;
      if (!(values[lowest] <= values[row])) lowest = row;
      if (!(values[highest] >= values[row])) highest = row;
    }
    rows.push(Math.min(lowest, highest));
    if (lowest !== highest) rows.push(Math.max(lowest, highest));
  }
  return rows;
}
