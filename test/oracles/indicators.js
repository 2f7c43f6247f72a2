// Writes indicators.json from TA-Lib itself. Install the native `talib` package outside the project, then:
//   NODE_PATH=that/folder/node_modules node test/oracles/indicators.js
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { haltedBars } from '../support/bars.js';

const talib = createRequire(import.meta.url)('talib');
const STRIDE = 6;
const WINDOWED = 'EMA TRIMA KAMA BBANDS MOM ROC RSI STOCHRSI STOCHF STOCH WILLR CCI ADX ATR MFI BETA'.split(' ');
const FIXED = 'MACD APO PPO HT_TRENDLINE HT_DCPERIOD ULTOSC TRANGE TYPPRICE SAR OBV'.split(' ');

const bars = haltedBars();
const inputs = { ...bars, inReal: bars.close, inReal0: bars.market, inReal1: bars.close };

function reference(name, window) {
  const { optInputs, outputs } = talib.explain(name);
  const options = Object.fromEntries(optInputs.map((option) => [option.name, option.defaultValue]));
  const period = WINDOWED.includes(name) ? optInputs[0].name : null;
  if (window) options[period] = window;
  const { begIndex, result } = talib.execute({
    name,
    startIdx: 0,
    endIdx: bars.close.length - 1,
    ...inputs,
    ...options,
  });
  const thin = (line) => line.filter((_, index) => index % STRIDE === 0).map((value) => Number(value.toPrecision(9)));
  return { name, window: options[period] ?? 0, first: begIndex, lines: outputs.map((line) => thin(result[line.name])) };
}

const cases = [...FIXED, ...WINDOWED].map((name) => reference(name)).concat(WINDOWED.map((name) => reference(name, 9)));
writeFileSync(new URL('indicators.json', import.meta.url), JSON.stringify({ stride: STRIDE, cases }) + '\n');
