import { formatNumber } from '../stats/format';

/** A fitted number as a formula marks it: 0.92 → "[0.92]". */
export function live(value: number): string {
  return `[${plain(value)}]`;
}

/** A fitted number that follows another term: −0.5 → "− [0.5]". */
export function added(value: number): string {
  return `${value < 0 ? '−' : '+'} ${live(Math.abs(value))}`;
}

/** 1 − value, which is derived and so is not marked. */
export function complement(value: number): string {
  return plain(Number((1 - value).toFixed(12)));
}

function plain(value: number): string {
  return formatNumber(value).replace(/(\.\d*[1-9])0+$|\.0+$/, '$1');
}
