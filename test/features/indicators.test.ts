import { expect, test } from 'vitest';
import { INDICATORS, indicatorLines } from '../../src/features/indicators/catalogue';
import oracle from '../oracles/indicators.json';
import { haltedBars } from '../support/bars.js';
import { datasetOf } from '../support/datasets';
import { columnOf, expectClose, featuresOf } from '../support/features';

const bars = haltedBars();
const inputsOf = (name: string) => INDICATORS[name].needs.map((need) => Float64Array.from(bars[need]));

test.each(oracle.cases)(
  "$name ($window) equals TA-Lib's, from the same first row",
  ({ name, window, first, lines }) => {
    const ours = indicatorLines(name, inputsOf(name), window);
    expect(ours).toHaveLength(lines.length);
    ours.forEach((line, index) => {
      expect(line.findIndex(Number.isFinite)).toBe(first);
      const thinned = line.subarray(first).filter((_, row) => row % oracle.stride === 0);
      // While trading is halted the RSI is constant, and TA-Lib's stochastic of it is rounding noise: see the next test.
      const isSound = (_: number, kept: number) => {
        const row = first + kept * oracle.stride;
        return name !== 'STOCHRSI' || row < 134 || row > 171;
      };
      expectClose(thinned.filter(isSound), lines[index].filter(isSound), 1e-6);
    });
  },
);

test('the stochastic RSI is 0 while the RSI stands still', () => {
  const [percentK] = indicatorLines('STOCHRSI', inputsOf('STOCHRSI'), 14);
  expect(new Set(percentK.subarray(134, 170))).toEqual(new Set([0]));
});

test("every indicator but the pivots is checked at its default window, which is TA-Lib's", () => {
  const unchecked = Object.entries(INDICATORS).filter(
    ([name, { window }]) => oracle.cases.find((one) => one.name === name)?.window !== window,
  );
  expect(unchecked.map(([name]) => name)).toEqual(['PIVOTS']);
});

test('pivots give three supports below the typical price and three resistances above', () => {
  const lines = indicatorLines('PIVOTS', [Float64Array.of(110), Float64Array.of(98), Float64Array.of(107)], 0);
  expect(lines.map(([level]) => level)).toEqual([100, 93, 88, 112, 117, 124]);
});

test('a column that starts late gives the same indicator, later', () => {
  const [close] = inputsOf('RSI');
  const [late] = indicatorLines('RSI', [Float64Array.of(NaN, NaN, ...close)], 14);
  expect(late.subarray(2)).toEqual(indicatorLines('RSI', [close], 14)[0]);
});

test('only the indicators that the columns allow are offered', async () => {
  const ranges = [columnOf('High', bars.high, { role: 'high' }), columnOf('Low', bars.low, { role: 'low' })];
  const namesWith = async (columns: typeof ranges) =>
    (await featuresOf(datasetOf(bars.close, { name: 'Close', columns }), { groups: ['indicators'] })).names;
  expect(await namesWith([])).toContain('Close RSI (14)');
  expect(await namesWith([])).not.toContain('Close ATR (14)');
  expect(await namesWith(ranges)).toContain('Close ATR (14)');
  expect(await namesWith(ranges)).not.toContain('Close MFI (14)');
  const index = columnOf('Index', bars.market, { file: 1, main: true });
  expect(await namesWith([index])).toContain('Close beta against Index (5)');
});
