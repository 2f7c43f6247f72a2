<!-- @component How much lower or higher an error is than naive's. -->
<script lang="ts">
  import { gainOver, gainText } from './sentences';

  const { score, naive }: { score: number | null | undefined; naive: number | null | undefined } = $props();
  const gain = $derived(gainOver(naive, score));
</script>

<span class:gain={gain !== null && gain > 0} class:loss={gain !== null && gain < 0}>
  {gain === null ? '–' : gainText(gain)}
</span>

<style>
  .gain {
    color: var(--gain);
  }

  .loss {
    color: var(--loss);
  }
</style>
