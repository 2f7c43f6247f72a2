<!-- @component The control for one of the experiment's settings. -->
<script lang="ts">
  import { SETTINGS } from '../../experiment/settings';
  import { page } from '../state/page.svelte';
  import OptionControl from './OptionControl.svelte';

  const { name, placeholder }: { name: keyof typeof SETTINGS; placeholder?: string } = $props();
</script>

<OptionControl
  {name}
  {placeholder}
  option={SETTINGS[name]}
  value={page.experiment[name]}
  onchange={(value) => page.change({ [name]: value })}
/>
