import type { ModelCard } from '../../models/model';

const PALETTE_SIZE = 14;
const RESERVED: Record<string, string> = { naive: 'var(--muted)', holt: 'var(--accent)' };

/** A model keeps one colour everywhere, given by its place in the registry. */
export function modelColour(kind: string, cards: readonly ModelCard[]): string {
  const place = cards.filter((card) => !(card.kind in RESERVED)).findIndex((card) => card.kind === kind);
  return RESERVED[kind] ?? `var(--series-${place % PALETTE_SIZE})`;
}
