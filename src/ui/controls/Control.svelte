<!-- @component Names a control, so that a lesson can point at it and a teacher's link can hide it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { page } from '../state/page.svelte';
  import { spotlight } from '../state/spotlight.svelte';

  const { name, children }: { name: string; children: Snippet } = $props();
  const lit = $derived(spotlight.name === name);

  function bringIntoView(element: HTMLElement): void {
    if (lit) element.scrollIntoView({ block: 'nearest' });
  }
</script>

{#if !page.hides(name)}
  <div data-control={name} class:lit {@attach bringIntoView}>{@render children()}</div>
{/if}

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.3rem;
    align-content: start;
  }

  .lit {
    border-radius: 0.5rem;
    outline: 3px solid var(--spotlight);
    outline-offset: 4px;
    scroll-margin: 1rem 0 8rem;
  }
</style>
