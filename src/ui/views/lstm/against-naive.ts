import { formatShare } from '../../../stats/format';

/** 0.9 → "10.0% below naive’s"; 3.2 → "3.2 times naive’s" */
export function againstNaive(ratio: number): string {
  if (!Number.isFinite(ratio)) return 'beyond comparing, since naive makes no error';
  if (ratio >= 2) return `${ratio.toFixed(1)} times naive’s`;
  if (Math.abs(ratio - 1) < 0.0005) return 'level with naive’s';
  return `${formatShare(Math.abs(ratio - 1))} ${ratio < 1 ? 'below' : 'above'} naive’s`;
}
