<!-- @component A column of any length, on a scale of row numbers. -->
<script lang="ts">
  import { getFrame } from './frame';
  import Line from './Line.svelte';
  import { thinRows } from './thin-rows';

  interface Props {
    values: ArrayLike<number>;
    /** The row of the first value. */
    start?: number;
    colour?: string;
    width?: number;
    opacity?: number;
  }

  const { values, start = 0, colour = 'var(--text)', width = 1, opacity }: Props = $props();
  const frame = getFrame();
  const first = $derived(Math.max(0, Math.floor(frame.x.domain()[0] - start)));
  const last = $derived(Math.min(values.length - 1, Math.ceil(frame.x.domain()[1] - start)));
  const points = $derived(thinRows(values, first, last, frame.width).map((row) => [row + start, values[row]] as const));
</script>

<Line {points} {colour} {width} {opacity} />
