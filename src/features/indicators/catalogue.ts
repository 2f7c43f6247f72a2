import { blank, ema, firstKnown, moving, wilder } from './averages';
import { cyclePeriod, trendline } from './hilbert';
import { bollinger, cci, kama, momentum, rateOfChange, trima } from './library';
import {
  beta,
  macd,
  moneyFlowIndex,
  onBalanceVolume,
  placeInRange,
  priceOscillator,
  rsi,
  stochasticRsi,
  ultimateOscillator,
  withSignal,
} from './oscillators';
import { adx, parabolicSar, pivotLevels, trueRange, typicalPrice } from './ranges';

/** `market` is another file's price. */
export type Need = 'high' | 'low' | 'close' | 'volume' | 'market';

interface Indicator {
  /** The name of each line that it draws. */
  lines: string[];
  needs: Need[];
  /** TA-Lib's default period, or 0 where the periods are fixed. */
  window: number;
  /** The rows before its first value: `fixed`, plus `perWindow` times the window. */
  warmUp: [fixed: number, perWindow: number];
  compute(inputs: Float64Array[], window: number): Float64Array | Float64Array[];
}

type Rest = Pick<Indicator, 'window' | 'warmUp'>;

const BAR: Need[] = ['high', 'low', 'close'];
const fixed = (warmUp: number): Rest => ({ window: 0, warmUp: [warmUp, 0] });
const period = (window: number, extra = 0, perWindow = 1): Rest => ({ window, warmUp: [extra, perWindow] });

function of(needs: Need[], lines: string[], rest: Rest, compute: Indicator['compute']): Indicator {
  return { needs, lines, ...rest, compute };
}

function ofClose(
  lines: string[],
  rest: Rest,
  compute: (close: Float64Array, window: number) => ReturnType<Indicator['compute']>,
): Indicator {
  return of(['close'], lines, rest, ([close], window) => compute(close, window));
}

const PIVOT_LINES = ['support', 'resistance'].flatMap((side) => [1, 2, 3].map((rank) => `pivot ${side} ${rank}`));

/** By TA-Lib's names, where it has them. */
export const INDICATORS: Record<string, Indicator> = {
  EMA: ofClose(['EMA'], period(30, -1), ema),
  TRIMA: ofClose(['TRIMA'], period(30, -1), trima),
  KAMA: ofClose(['KAMA'], period(30), kama),
  BBANDS: ofClose(['Bollinger upper', 'Bollinger middle', 'Bollinger lower'], period(5, -1), bollinger),
  MACD: ofClose(['MACD', 'MACD signal', 'MACD histogram'], fixed(33), macd),
  APO: ofClose(['APO'], fixed(25), (close) => priceOscillator(close, 'absolute')),
  PPO: ofClose(['PPO'], fixed(25), (close) => priceOscillator(close, 'percent')),
  MOM: ofClose(['momentum'], period(10), momentum),
  ROC: ofClose(['ROC'], period(10), rateOfChange),
  RSI: ofClose(['RSI'], period(14), rsi),
  STOCHRSI: ofClose(['stochastic RSI %K', 'stochastic RSI %D'], period(14, 6), stochasticRsi),
  HT_TRENDLINE: ofClose(['Hilbert trendline'], fixed(63), trendline),
  HT_DCPERIOD: ofClose(['Hilbert cycle period'], fixed(32), cyclePeriod),
  STOCHF: of(BAR, ['fast stochastic %K', 'fast stochastic %D'], period(5, 1), (bars, window) =>
    withSignal(placeInRange(bars, window, 'bottom')),
  ),
  STOCH: of(BAR, ['slow stochastic %K', 'slow stochastic %D'], period(5, 3), (bars, window) =>
    withSignal(moving('mean', placeInRange(bars, window, 'bottom'), 3)),
  ),
  WILLR: of(BAR, ['Williams %R'], period(14, -1), (bars, window) => placeInRange(bars, window, 'top')),
  ULTOSC: of(BAR, ['ultimate oscillator'], fixed(28), ultimateOscillator),
  CCI: of(BAR, ['CCI'], period(14, -1), cci),
  ADX: of(BAR, ['ADX'], period(14, -1, 2), adx),
  ATR: of(BAR, ['ATR'], period(14), (bars, window) => wilder(trueRange(bars), window)),
  TRANGE: of(BAR, ['true range'], fixed(1), trueRange),
  TYPPRICE: of(BAR, ['typical price'], fixed(0), typicalPrice),
  PIVOTS: of(BAR, PIVOT_LINES, fixed(0), pivotLevels),
  SAR: of(['high', 'low'], ['parabolic SAR'], fixed(1), parabolicSar),
  MFI: of([...BAR, 'volume'], ['MFI'], period(14), moneyFlowIndex),
  OBV: of(['close', 'volume'], ['on-balance volume'], fixed(0), onBalanceVolume),
  BETA: of(['market', 'close'], ['beta'], period(5), beta),
};

export function indicatorWarmUp(indicator: string, window: number): number {
  const [extra, perWindow] = INDICATORS[indicator].warmUp;
  return extra + perWindow * window;
}

/** Starts where all the inputs have a value, and is NaN until it has warmed up. */
export function indicatorLines(indicator: string, inputs: Float64Array[], window: number): Float64Array[] {
  const start = Math.max(...inputs.map(firstKnown));
  const known = inputs.map((input) => input.subarray(start));
  return [INDICATORS[indicator].compute(known, window)].flat().map((line) => {
    const whole = blank(inputs[0].length);
    const finite = line.map((value) => (Number.isFinite(value) ? value : NaN));
    whole.set(finite.fill(NaN, 0, indicatorWarmUp(indicator, window)), start);
    return whole;
  });
}
