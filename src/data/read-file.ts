import Papa from 'papaparse';
import type { ReadingOptions } from './reading-options';
import { allRows } from './rows';
import type { Table } from './table';

/** Reads a plain CSV with a header, and ISO dates or none. */
export async function readFile(
  file: File,
  _options: ReadingOptions,
  checkpoint?: (share: number) => Promise<void>,
): Promise<Table> {
  const [names, ...rows] = Papa.parse<string[]>(await file.text(), { delimiter: ',', skipEmptyLines: true }).data;
  if (rows.length === 0) throw new Error(`${file.name} is empty.`);
  await checkpoint?.(1);
  const timeIndex = rows[0].findIndex((cell) => /^\d{4}-\d\d-\d\d/.test(cell));
  const toTime = (cell: string): number => Date.parse(cell.length > 10 ? `${cell.slice(0, 19)}Z` : cell);
  const numbers = names
    .map((name, index) => ({
      name,
      values: Float64Array.from(rows, (row) => (row[index] ? Number(row[index]) : NaN)),
      role: (['open', 'high', 'low', 'close', 'volume'] as const).find((role) => role === name.toLowerCase()) ?? null,
      notices: [],
    }))
    .filter(({ values }) => values.some(Number.isFinite));
  return {
    name: file.name,
    bytes: 8 * rows.length * names.length,
    times: timeIndex < 0 ? null : Float64Array.from(rows, (row) => toTime(row[timeIndex])),
    instants: null,
    numbers,
    texts: [],
    target: numbers.find(({ role }) => role === 'close') ?? numbers[0] ?? null,
    series: new Map([['', { rows: allRows(rows.length), duplicates: 0 }]]),
    notices: [],
  };
}
