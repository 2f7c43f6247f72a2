<!-- @component A control under its label and explanation. The control carries its own `aria-label`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Control from './Control.svelte';
  import Hint from './Hint.svelte';

  const { name, label, help, children }: { name: string; label: string; help?: string; children: Snippet } = $props();
</script>

<Control {name}>
  <div class="label">
    {label}{#if help}<Hint term={label} text={help} />{/if}
  </div>
  {@render children()}
</Control>

<style>
  .label {
    color: var(--muted);
    font-size: var(--small);
    font-weight: 600;
  }
</style>
