import { readFileSync } from 'node:fs';

/** Apple's first 240 bars from the samples, with trading halted for 40 of them so that every range closes to nothing. */
export function haltedBars() {
  const lines = readFileSync(new URL('../../static/samples/aapl.csv', import.meta.url), 'utf8').split('\n');
  const rows = lines.slice(1, 241).map((line) => line.split(',').map(Number));
  const column = (index) => rows.map((cells, row) => (row >= 130 && row < 170 && index < 6 ? 75 : cells[index]));
  return { market: column(1), high: column(2), low: column(3), close: column(4), volume: column(6) };
}
