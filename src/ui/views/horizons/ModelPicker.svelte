<!-- @component Which models are compared. Naive always is. -->
<script lang="ts">
  import OptionControl from '../../controls/OptionControl.svelte';
  import { page } from '../../state/page.svelte';

  const { models } = $derived(page.experiment);
  const choices = $derived(
    Object.fromEntries(page.cards.filter(({ kind }) => kind !== 'naive').map(({ kind, label }) => [kind, label])),
  );

  /** A model that stays keeps its options and its copies. */
  function choose(kinds: unknown): void {
    const specsOf = (kind: string): object[] => {
      const listed = models.filter((model) => model.kind === kind);
      return listed.length > 0 ? listed : [{ kind }];
    };
    page.change({ models: ['naive', ...(kinds as string[])].flatMap(specsOf) });
  }
</script>

<div>
  <OptionControl
    name="models"
    option={{
      type: 'list',
      item: { type: 'choice', choices },
      label: 'Models',
      help: 'Those that are compared with naive, which is always there.',
    }}
    value={models.map(({ kind }) => kind)}
    onchange={choose}
  />
</div>

<style>
  div :global(.checks) {
    flex-direction: column;
  }
</style>
