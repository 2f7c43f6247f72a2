<!-- @component Lets a wide or long table scroll, by keyboard too, without widening the page. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, maxHeight, children }: { label: string; maxHeight?: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="group" aria-label={label} tabindex="0" style:max-height={maxHeight}>{@render children()}</div>

<style>
  div {
    position: relative;
    overflow: auto;
    /* Shadows at the edges show that there is more. Covers that move with the content hide them at either end. */
    background:
      linear-gradient(to right, var(--surface) 50%, transparent) left / 2rem 100% local,
      linear-gradient(to left, var(--surface) 50%, transparent) right / 2rem 100% local,
      linear-gradient(to right, var(--border-strong), transparent) left / 0.6rem 100% scroll,
      linear-gradient(to left, var(--border-strong), transparent) right / 0.6rem 100% scroll;
    background-repeat: no-repeat;
  }
</style>
