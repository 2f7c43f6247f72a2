<script lang="ts">
  import Segmented from '../../controls/Segmented.svelte';
  import Select from '../../controls/Select.svelte';
  import type { HorizonChoice } from './inspection';

  const MOST_SIDE_BY_SIDE = 6;

  const { choice }: { choice: HorizonChoice } = $props();
  const picker = $derived({
    label: 'Steps ahead',
    choices: Object.fromEntries(choice.horizons.map((horizon) => [String(horizon), String(horizon)])),
    value: String(choice.horizons[choice.index]),
    onchange: (horizon: string) => choice.choose(Number(horizon)),
  });
</script>

{#if choice.horizons.length > 1}
  <span class="note" aria-hidden="true">{picker.label}</span>
  {#if choice.horizons.length <= MOST_SIDE_BY_SIDE}<Segmented compact {...picker} />{:else}<Select {...picker} />{/if}
{/if}
