<script lang="ts">
  import Message from '../controls/Message.svelte';
  import { followAddress } from '../state/address.svelte';
  import { engines } from '../state/engines.svelte';
  import { page } from '../state/page.svelte';
  import { follow } from '../state/query.svelte';
  import { source } from '../state/source.svelte';
  import { VIEWS } from '../views';
  import FileDrop from './FileDrop.svelte';
  import Header from './Header.svelte';

  followAddress();
  follow(source.query, () => source.wanted);
  follow(engines, () => undefined);

  const view = $derived(VIEWS.find(({ id }) => id === page.settings.view) ?? VIEWS[0]);
  const loading = $derived(view.load());
</script>

<svelte:head><title>{view.label} · Forecast Playground</title></svelte:head>

<div class="site">
  <Header />
  {#await loading then { default: View }}
    <View />
  {:catch}
    <Message tone="error">The {view.label} view could not be downloaded. Check the connection and reload.</Message>
  {/await}
</div>
<FileDrop />

<style>
  .site {
    display: flex;
    flex-direction: column;
    min-height: 100dvh;
  }
</style>
