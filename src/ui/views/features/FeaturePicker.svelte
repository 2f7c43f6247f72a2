<script lang="ts">
  import { groups } from 'd3-array';
  import { GROUP_LABELS } from '../../../features/feature-options';
  import type { Feature } from '../../../features/formula';
  import Field from '../../controls/Field.svelte';

  interface Props {
    menu: readonly Feature[];
    value: Feature | undefined;
    onchange(feature: Feature): void;
  }

  const { menu, value, onchange }: Props = $props();
</script>

<Field
  name="feature"
  label="Feature"
  help="A number worked out at each step from that step and those before it. Any can be previewed, switched on or not."
>
  <select
    class="input"
    aria-label="Feature"
    value={value && menu.indexOf(value)}
    onchange={(event) => onchange(menu[Number(event.currentTarget.value)])}
  >
    {#each groups([...menu.entries()], ([, feature]) => feature.group) as [group, entries] (group)}
      <optgroup label={GROUP_LABELS[group]}>
        {#each entries as [index, { name }] (index)}<option value={index}>{name}</option>{/each}
      </optgroup>
    {/each}
  </select>
</Field>
