<!-- @component The choice of engine, with the one that really ran and the state of WebGPU here. -->
<script lang="ts">
  import type { EngineName } from '../../compute/engine-names';
  import Setting from '../controls/Setting.svelte';
  import { engines } from '../state/engines.svelte';

  const { ran }: { ran?: EngineName | null } = $props();
  const status = $derived(engines.value);
</script>

<div>
  <Setting name="engine" />
  {#if status}
    {#if ran}<p class="note">{status[ran].description}</p>{/if}
    {#if ran !== 'webgpu' && (!status.webgpu.available || status.webgpu.software)}
      <p class="note">{status.webgpu.description}</p>
    {/if}
  {/if}
</div>

<style>
  div {
    display: grid;
    gap: 0.3rem;
  }
</style>
