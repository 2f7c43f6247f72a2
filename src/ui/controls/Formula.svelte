<!-- @component A model's formula, with its fitted numbers picked out. `Fitted.formula` gives the notation. -->
<script lang="ts">
  const { lines }: { lines: readonly string[] } = $props();

  const partsOf = (line: string): string[] => line.split(/([_^]\{[^}]*\}|\[[^\]]*\])/);
</script>

<div class="formula" role="group" aria-label="Formula">
  {#each lines as line, index (index)}
    <p>
      {#each partsOf(line) as part, place (place)}
        {#if place % 2 === 0}{part}{:else if part[0] === '['}<b>{part.slice(1, -1)}</b>{:else if part[0] === '_'}<sub>
            {part.slice(2, -1)}
          </sub>{:else}<sup>{part.slice(2, -1)}</sup>{/if}
      {/each}
    </p>
  {/each}
</div>

<style>
  .formula {
    font-family: 'STIX Two Text', Cambria, 'Times New Roman', serif;
    font-size: 0.9375rem;
    font-style: italic;
    overflow-wrap: anywhere;
  }

  p {
    padding-left: 1rem;
    text-indent: -1rem;
  }

  b {
    color: var(--accent);
    font-style: normal;
  }

  sub,
  sup {
    font-size: 0.7em;
    line-height: 0;
  }
</style>
