<!-- @component Stands in for a card's content, and says what will be there. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div><p class="note">{@render children()}</p></div>

<style>
  div {
    display: grid;
    flex: 1;
    place-items: center;
    min-height: 7rem;
    padding: 1rem;
    text-align: center;
  }

  p {
    max-width: 24rem;
  }
</style>
