import readWorkbook from 'read-excel-file/universal';
import { EXCERPT_LINES } from '../table';
import { best } from './sampling';
import { BadFile, quote, type Batch, type Source } from './source';
import { cellText } from './typed-cells';

const BATCH_ROWS = 2000;

/** Days are stored as fractions, so 01:00 may come back as 00:59:59.999. */
function toWholeSecond(value: unknown): unknown {
  return value instanceof Date ? new Date(Math.round(value.getTime() / 1000) * 1000) : value;
}

/** The sheet of an .xlsx file that holds the most numbers. */
export async function openWorkbook(file: File): Promise<Source> {
  const sheets = await readWorkbook(file).catch((): never => {
    throw new BadFile(
      'is a zip archive or a damaged workbook, not a readable .xlsx file. Unpack it, or save the sheet as CSV.',
    );
  });
  const countNumbers = (rows: unknown[][]): number =>
    rows.reduce((sum, row) => sum + row.filter((cell) => typeof cell === 'number').length, 0);
  const chosen = best(sheets, ({ data }) => countNumbers(data) + data.length / 1e6);
  if (!chosen || chosen.data.length === 0) throw new BadFile('is empty. Export it again, or choose another file.');

  const { sheet, data } = chosen;
  const rowsAt = (start: number, count: number): string[][] =>
    data.slice(start, start + count).map((row) => row.map((cell) => cellText(toWholeSecond(cell))));
  return {
    format: `Excel workbook, sheet ${quote(sheet)}`,
    delimiter: null,
    excerpt: rowsAt(0, EXCERPT_LINES).map((row) => row.join('\t')),
    notices: sheets.length > 1 ? [`Of ${sheets.length} sheets, read ${quote(sheet)}, which has the most numbers.`] : [],
    async *batches(): AsyncGenerator<Batch> {
      for (let start = 0; start < data.length; start += BATCH_ROWS) {
        const share = Math.min(1, (start + BATCH_ROWS) / data.length);
        yield { rows: rowsAt(start, BATCH_ROWS), lineOf: (row) => start + row + 1, share };
      }
    },
  };
}
