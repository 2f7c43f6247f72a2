<script lang="ts">
  import type { RowWindow } from './row-window.svelte';

  const { window }: { window: RowWindow } = $props();
  const whole = $derived(window.span[1] - window.span[0] >= window.lastRow());
</script>

{#if window.moved}<button class="button quiet" onclick={() => window.reset()}>Reset</button>{/if}
<button class="button quiet" disabled={whole} onclick={() => window.show(0, window.lastRow())}>All</button>
<button class="button quiet" aria-label="Zoom out" disabled={whole} onclick={() => window.zoom(0.5)}>−</button>
<button class="button quiet" aria-label="Zoom in" onclick={() => window.zoom(2)}>+</button>
