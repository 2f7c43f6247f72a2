import { select } from 'd3-selection';
import { zoom, type D3ZoomEvent } from 'd3-zoom';
import type { RowWindow } from './row-window.svelte';

interface Target {
  window: RowWindow;
  /** The plot's left edge and width within the element, in screen pixels. */
  plot(): { left: number; width: number };
  /** False where a drag means something else. */
  dragPans: boolean;
}

/** The wheel and one finger are left to scroll a page that scrolls. */
function isGesture(event: Event, dragPans: boolean): boolean {
  const pageScrolls = document.documentElement.scrollHeight > innerHeight;
  if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey || !pageScrolls;
  if (event instanceof MouseEvent) return dragPans && event.button === 0;
  return (event as TouchEvent).touches.length > 1;
}

/** Wheel, drag and pinch. Each event is applied as a change, so that buttons and keys can move the same window. */
export function listenForZoom(element: HTMLElement, { window, plot, dragPans }: Target): void {
  let previous = { k: 1, x: 0 };
  const behaviour = zoom<HTMLElement, unknown>()
    .filter((event: Event) => isGesture(event, dragPans))
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      const { left, width } = plot();
      const [first, last] = window.span;
      const rowAt = (pixel: number): number => {
        const before = transform.invertX(pixel) * previous.k + previous.x;
        return first + ((before - left) / width) * (last - first);
      };
      window.show(rowAt(left), rowAt(left + width));
      previous = transform;
    });
  select(element)
    .call(behaviour)
    .on('dblclick.zoom', () => window.reset());
}
