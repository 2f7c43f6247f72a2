<!-- @component A line from the top of the plot to its foot. -->
<script lang="ts">
  import { getFrame } from './frame';

  const { x, colour = 'var(--text)', dashed = false }: { x: number; colour?: string; dashed?: boolean } = $props();
  const frame = getFrame();
  const left = $derived(frame.x(x));
</script>

{#if left >= 0 && left <= frame.width}
  <line x1={left} x2={left} y2={frame.height} stroke={colour} stroke-dasharray={dashed ? '4 4' : undefined} />
{/if}
