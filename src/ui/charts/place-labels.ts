export const LINE_HEIGHT = 13;
const LETTER_WIDTH = 6.3;

export interface Wish {
  text: string;
  /** The mark to label, in pixels. */
  left: number;
  top: number;
}

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export const textWidth = (text: string): number => text.length * LETTER_WIDTH;

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.left - b.left) < (a.width + b.width) / 2 && Math.abs(a.top - b.top) < (a.height + b.height) / 2;

/** Around a mark, in order of preference. */
const SIDES = [
  [1, -1],
  [0, -1],
  [0, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, -1],
];

/** Centres each label beside its mark, clear of the marks and of earlier labels. One that fits nowhere is left out. */
export function placeLabels<Label extends Wish>(
  wishes: readonly Label[],
  area: { width: number; height: number },
): Label[] {
  const taken: Box[] = wishes.map(({ left, top }) => ({ left, top, width: 9, height: 9 }));
  return wishes.flatMap((wish) => {
    const width = textWidth(wish.text);
    const free = SIDES.map(([across, down]) => ({
      left: wish.left + across * (width / 2 + (down ? 3 : 9)),
      top: wish.top + down * LINE_HEIGHT,
      width,
      height: LINE_HEIGHT - 1,
    })).find((box) => {
      const inside =
        box.left >= width / 2 && box.left <= area.width + 10 - width / 2 && box.top >= 0 && box.top < area.height;
      return inside && !taken.some((other) => overlap(box, other));
    });
    if (!free) return [];
    taken.push(free);
    return [{ ...wish, left: free.left, top: free.top }];
  });
}

/** Moves a column of labels up and down as little as it takes to part them, within `height`. */
export function spreadLabels<Label extends { top: number }>(labels: readonly Label[], height: number): Label[] {
  const spread = labels.map((label) => ({ ...label })).sort((a, b) => a.top - b.top);
  let floor = 0;
  for (const label of spread) {
    label.top = Math.max(label.top, floor);
    floor = label.top + LINE_HEIGHT;
  }
  let ceiling = height;
  for (const label of spread.toReversed()) {
    label.top = Math.min(label.top, ceiling);
    ceiling = label.top - LINE_HEIGHT;
  }
  return spread;
}
