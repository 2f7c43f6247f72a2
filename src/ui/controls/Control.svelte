<!-- @component Names a control, so that a lesson can point at it and a teacher's link can hide it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { page } from '../state/page.svelte';
  import { spotlight } from '../state/spotlight.svelte';

  const { name, children }: { name: string; children: Snippet } = $props();
  const lit = $derived(spotlight.name === name);

  /** Charts that arrive later push it down the page, so it is followed until the user takes over. */
  function keepInView(element: HTMLElement): () => void {
    const layout = new ResizeObserver(() => element.scrollIntoView({ block: 'nearest' }));
    const listening = new AbortController();
    const stop = (): void => {
      layout.disconnect();
      listening.abort();
    };
    layout.observe(document.body);
    for (const type of ['wheel', 'pointerdown', 'keydown']) addEventListener(type, stop, { signal: listening.signal });
    return stop;
  }
</script>

{#if !page.hides(name)}
  <div data-control={name} class:lit {@attach lit && keepInView}>{@render children()}</div>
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
    scroll-margin: 1rem 0;
  }
</style>
