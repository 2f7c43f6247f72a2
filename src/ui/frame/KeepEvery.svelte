<script lang="ts">
  import { fromText } from '../../experiment/option-text';
  import { SETTINGS } from '../../experiment/settings';
  import Field from '../controls/Field.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import { page } from '../state/page.svelte';

  const USUAL = { 1: 'one', 5: '5th', 10: '10th', 20: '20th', 40: '40th' };

  const { label, help } = SETTINGS.every;
  const { every } = $derived(page.experiment);
</script>

<Field name="every" {label} {help}>
  <div>
    <Segmented
      {label}
      choices={USUAL as Record<string, string>}
      value={String(every)}
      onchange={(choice) => page.change({ every: Number(choice) })}
    />
    <input
      class="input"
      type="text"
      inputmode="numeric"
      aria-label="Keep every k-th: type k"
      placeholder="k"
      value={every in USUAL ? '' : every}
      onchange={({ currentTarget: { value } }) =>
        page.change({ every: value ? fromText(SETTINGS.every, value) : undefined })}
    />
  </div>
</Field>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 2rem;
    gap: 0.2rem;
  }

  div :global(label) {
    padding-inline: 0.15rem;
  }

  input {
    padding: 0;
    font-size: 0.8125rem;
    text-align: center;
  }
</style>
