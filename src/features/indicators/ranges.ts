// Indicators of each bar's high, low and close, which come in that order.
import { blank } from './averages';

export function typicalPrice([high, low, close]: Float64Array[]): Float64Array {
  return close.map((price, row) => (high[row] + low[row] + price) / 3);
}

export function trueRange([high, low, close]: Float64Array[]): Float64Array {
  return high.map((top, row) => Math.max(top, close[row - 1]) - Math.min(low[row], close[row - 1]));
}

/** The floor traders' three supports and three resistances for the next bar. The pivot itself is the typical price. */
export function pivotLevels(bars: Float64Array[]): Float64Array[] {
  const [high, low] = bars;
  const pivots = typicalPrice(bars);
  const levelsAwayFrom = (near: Float64Array, far: Float64Array): Float64Array[] => [
    pivots.map((pivot, row) => 2 * pivot - far[row]),
    pivots.map((pivot, row) => pivot + near[row] - far[row]),
    pivots.map((pivot, row) => near[row] + 2 * (pivot - far[row])),
  ];
  return [...levelsAwayFrom(low, high), ...levelsAwayFrom(high, low)];
}

export function adx([high, low]: Float64Array[], window: number): Float64Array {
  const result = blank(high.length);
  let [ups, downs, average] = [0, 0, 0];
  for (let row = 1; row < high.length; row++) {
    const [up, down] = [high[row] - high[row - 1], low[row - 1] - low[row]];
    const kept = row < window ? 1 : 1 - 1 / window;
    ups = kept * ups + (up > 0 && up > down ? up : 0);
    downs = kept * downs + (down > 0 && down > up ? down : 0);
    // Both directions are shares of the same true range, which therefore cancels.
    if (row >= window && ups + downs > 0) {
      const index = (100 * Math.abs(ups - downs)) / (ups + downs);
      average += (row < 2 * window ? index : index - average) / window;
    }
    result[row] = average;
  }
  return result;
}

const SAR_STEP = 0.02;
const SAR_FASTEST = 0.2;

/** Wilder's stop and reverse. A falling trend is handled as a rising one in a mirror, where `side` is −1. */
export function parabolicSar([high, low]: Float64Array[]): Float64Array {
  const result = blank(high.length);
  const fall = low[0] - low[1];
  let side = fall > 0 && fall > high[1] - high[0] ? -1 : 1;
  const best = (row: number): number => (side > 0 ? high[row] : -low[row]);
  const worst = (row: number): number => (side > 0 ? low[row] : -high[row]);
  let [stop, extreme, speed] = [worst(0), best(1), SAR_STEP];
  for (let row = 1; row < high.length; row++) {
    const before = Math.max(row - 1, 1);
    if (worst(row) <= stop) {
      side = -side;
      [stop, extreme, speed] = [Math.min(-extreme, worst(before), worst(row)), best(row), SAR_STEP];
    } else if (best(row) > extreme) {
      [extreme, speed] = [best(row), Math.min(speed + SAR_STEP, SAR_FASTEST)];
    }
    result[row] = side * stop;
    stop = Math.min(stop + speed * (extreme - stop), worst(before), worst(row));
  }
  return result;
}
