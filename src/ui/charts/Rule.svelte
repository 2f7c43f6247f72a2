<!-- @component A dashed reference line across the plot. -->
<script lang="ts">
  import { getFrame } from './frame';
  import Label from './Label.svelte';

  const { y, label, colour = 'var(--muted)' }: { y: number; label?: string; colour?: string } = $props();
  const frame = getFrame();
  const top = $derived(frame.y(y));
</script>

<line x2={frame.width} y1={top} y2={top} stroke={colour} stroke-dasharray="4 4" />
{#if label}<Label left={6} top={top + (top > frame.height - 18 ? -9 : 10)} text={label} {colour} />{/if}
