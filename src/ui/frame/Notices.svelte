<!-- @component What stands above every view: the teacher's prompt, and news of a new version. -->
<script lang="ts">
  import Message from '../controls/Message.svelte';
  import { offline } from '../state/offline.svelte';
  import { page } from '../state/page.svelte';
</script>

{#if offline.newVersion}
  <Message ondismiss={() => (offline.newVersion = false)}>
    A new version of this site is ready. Reloading keeps your settings and files, but not a trained model.
    {#snippet actions()}<button class="button" onclick={() => offline.update()}>Reload</button>{/snippet}
  </Message>
{/if}
{#if page.settings.prompt}
  <section aria-label="From this link">
    <h2 class="note">From this link</h2>
    <p>{page.settings.prompt}</p>
  </section>
{/if}

<style>
  section {
    padding: 0.6rem 1rem;
    border-radius: var(--radius);
    background: var(--accent-wash);
  }

  p {
    font-size: 1rem;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
