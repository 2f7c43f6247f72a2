// The indicators in which `trading-signals` agrees with TA-Lib, flat stretches included. Its others start
// differently (EMA, MACD, ATR, ADX, SAR) or give another value where nothing moves (RSI, MFI, Williams %R).
import { BollingerBands, CCI, KAMA, MOM, ROC, TRIMA } from 'trading-signals';

function streamed(indicator: { add(price: number): number | null }, prices: Float64Array): Float64Array {
  return prices.map((price) => indicator.add(price) ?? NaN);
}

export const trima = (close: Float64Array, window: number): Float64Array => streamed(new TRIMA(window), close);
export const kama = (close: Float64Array, window: number): Float64Array => streamed(new KAMA(window), close);
export const momentum = (close: Float64Array, window: number): Float64Array => streamed(new MOM(window), close);

export function rateOfChange(close: Float64Array, window: number): Float64Array {
  return streamed(new ROC(window), close).map((share) => 100 * share);
}

export function bollinger(close: Float64Array, window: number): Float64Array[] {
  const indicator = new BollingerBands(window);
  const [upper, middle, lower] = [0, 1, 2].map(() => new Float64Array(close.length));
  close.forEach((price, row) => {
    const bands = indicator.add(price);
    if (bands) [upper[row], middle[row], lower[row]] = [bands.upper, bands.middle, bands.lower];
  });
  return [upper, middle, lower];
}

export function cci([high, low, close]: Float64Array[], window: number): Float64Array {
  const indicator = new CCI(window);
  return close.map((price, row) => indicator.add({ high: high[row], low: low[row], close: price }) ?? NaN);
}
