<!-- @component Where a file could be read in two ways: which was taken, and the switch. -->
<script lang="ts">
  import Message from '../controls/Message.svelte';
  import { files } from '../state/files.svelte';
  import { source } from '../state/source.svelte';
</script>

{#each source.loaded ? (source.series?.doubts ?? []) : [] as { file, notice, taken, others } (file + notice)}
  <Message tone="warning">
    {file}: {notice}
    {#snippet actions()}
      <button class="button" onclick={() => files.reread(file, taken)}>That is right</button>
      {#each others as { label, options } (label)}
        <button class="button" onclick={() => files.reread(file, options)}>{label}</button>
      {/each}
    {/snippet}
  </Message>
{/each}
