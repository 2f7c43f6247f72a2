<!-- @component Names a control, so that a lesson can point at it and a teacher's link can hide it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { page } from '../state/page.svelte';

  const { name, children }: { name: string; children: Snippet } = $props();
</script>

{#if !page.hides(name)}
  <div data-control={name}>{@render children()}</div>
{/if}

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.3rem;
    align-content: start;
  }
</style>
