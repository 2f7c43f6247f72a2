const FIRST_REAL_DAY = Date.UTC(1900, 0, 1);
const SPREADSHEET_ZERO = Date.UTC(1899, 11, 30);

/** A cell of a workbook or a Parquet file as text, so that it passes through the same stages as a CSV's. */
export function cellText(value: unknown): string {
  if (!(value instanceof Date)) return typeof value === 'object' || value === undefined ? '' : String(value);
  const time = value.getTime();
  if (Number.isNaN(time)) return '';
  const text = value.toISOString().replace(/(\.000)?Z$/, '');
  // A spreadsheet keeps a bare time of day as a moment of its day zero.
  if (time >= SPREADSHEET_ZERO && time < FIRST_REAL_DAY) return text.slice(11);
  return text.replace(/T00:00:00$/, '');
}
