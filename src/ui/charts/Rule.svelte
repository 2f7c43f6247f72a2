<!-- @component A dashed reference line across the plot. -->
<script lang="ts">
  import { getFrame } from './frame';

  const { y, colour = 'var(--muted)' }: { y: number; colour?: string } = $props();
  const frame = getFrame();
  const top = $derived(frame.y(y));
</script>

<line x2={frame.width} y1={top} y2={top} stroke={colour} stroke-dasharray="4 4" />
