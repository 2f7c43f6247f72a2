import { clamp, type Span } from './domains';

const FEWEST_ROWS = 6;

/** The rows in view on a time chart. It follows `home` until the user zooms or pans. */
export class RowWindow {
  private chosen = $state.raw<{ span: Span; rows: number } | null>(null);

  /** A choice made on a series of another length no longer applies. */
  readonly moved: boolean = $derived.by(() => this.chosen?.rows === this.lastRow());
  readonly span: Span = $derived.by(() => (this.moved && this.chosen ? this.chosen.span : this.home()));

  constructor(
    readonly lastRow: () => number,
    private readonly home: () => Span = () => [0, lastRow()],
  ) {}

  show(first: number, last: number): void {
    const rows = this.lastRow();
    const length = clamp(last - first, Math.min(FEWEST_ROWS, rows), rows);
    const start = clamp(first, 0, rows - length);
    this.chosen = { span: [start, start + length], rows };
  }

  /** A factor above 1 zooms in, keeping the row `around` where it is. */
  zoom(factor: number, around = (this.span[0] + this.span[1]) / 2): void {
    const [first, last] = this.span;
    const allowed = Math.min(factor, Math.max(1, (last - first) / FEWEST_ROWS));
    this.show(around - (around - first) / allowed, around + (last - around) / allowed);
  }

  pan(rows: number): void {
    this.show(this.span[0] + rows, this.span[1] + rows);
  }

  reveal(row: number): void {
    const [first, last] = this.span;
    if (row < first || row > last) this.pan(row - clamp(row, first, last));
  }

  reset(): void {
    this.chosen = null;
  }
}
