import { ema, moving, quotient, wilder } from './averages';
import { trueRange, typicalPrice } from './ranges';

export function macd(close: Float64Array): Float64Array[] {
  const slow = ema(close, 26);
  // TA-Lib starts the fast average late, so that both give their first value on the same row.
  const line = ema(close.slice().fill(NaN, 0, 26 - 12), 12).map((fast, row) => fast - slow[row]);
  const signal = ema(line, 9);
  return [line, signal, line.map((value, row) => value - signal[row])];
}

/** APO and PPO, on simple averages as TA-Lib has them by default. */
export function priceOscillator(close: Float64Array, unit: 'absolute' | 'percent'): Float64Array {
  const slow = moving('mean', close, 26);
  const gaps = moving('mean', close, 12).map((fast, row) => fast - slow[row]);
  return unit === 'absolute' ? gaps : gaps.map((gap, row) => 100 * quotient(gap, slow[row]));
}

/** The share of all movement that was upward, in percent. */
function upwardShare(moves: Float64Array, average: (values: Float64Array) => Float64Array): Float64Array {
  const falls = average(moves.map((move) => Math.max(-move, 0)));
  return average(moves.map((move) => Math.max(move, 0))).map((rise, row) => 100 * quotient(rise, rise + falls[row]));
}

export function rsi(close: Float64Array, window: number): Float64Array {
  const changes = close.map((price, row) => price - close[row - 1]);
  return upwardShare(changes, (values) => wilder(values, window));
}

export function moneyFlowIndex(bars: Float64Array[], window: number): Float64Array {
  const volume = bars[3];
  const flows = typicalPrice(bars).map(
    (price, row, prices) => Math.sign(price - prices[row - 1]) * price * volume[row],
  );
  return upwardShare(flows, (values) => moving('mean', values, window));
}

/** How far the close is from one end of its recent range, in percent of that range. */
export function placeInRange([high, low, close]: Float64Array[], window: number, end: 'top' | 'bottom'): Float64Array {
  const [top, bottom] = [moving('maximum', high, window), moving('minimum', low, window)];
  const from = end === 'top' ? top : bottom;
  return close.map((price, row) => {
    const range = top[row] - bottom[row];
    // An RSI that stands still wobbles in its last digit, which must not be stretched to fill 0 to 100.
    return range <= 1e-14 * Math.abs(price) ? 0 : (100 * (price - from[row])) / range;
  });
}

/** %K and %D, its three-step mean. */
export function withSignal(percentK: Float64Array): Float64Array[] {
  return [percentK, moving('mean', percentK, 3)];
}

export function stochasticRsi(close: Float64Array, window: number): Float64Array[] {
  const strength = rsi(close, window);
  return withSignal(placeInRange([strength, strength, strength], 5, 'bottom'));
}

export function ultimateOscillator(bars: Float64Array[]): Float64Array {
  const [, low, close] = bars;
  const pressure = close.map((price, row) => price - Math.min(low[row], close[row - 1]));
  const range = trueRange(bars);
  const [short, medium, long] = [7, 14, 28].map((window) => {
    const ranges = moving('mean', range, window);
    return moving('mean', pressure, window).map((value, row) => quotient(value, ranges[row]));
  });
  return short.map((value, row) => (100 * (4 * value + 2 * medium[row] + long[row])) / 7);
}

export function onBalanceVolume([close, volume]: Float64Array[]): Float64Array {
  let balance = 0;
  return volume.map((traded, row) => (balance += row === 0 ? traded : Math.sign(close[row] - close[row - 1]) * traded));
}

/** The slope of the asset's returns on the market's. */
export function beta(prices: Float64Array[], window: number): Float64Array {
  const [market, asset] = prices.map((column) =>
    column.map((price, row) => quotient(price - column[row - 1], column[row - 1])),
  );
  const products = market.map((value, row) => value * asset[row]);
  const [marketMean, assetMean, productMean] = [market, asset, products].map((line) => moving('mean', line, window));
  return moving('variance', market, window).map((variance, row) =>
    quotient(productMean[row] - marketMean[row] * assetMean[row], (variance * (window - 1)) / window),
  );
}
