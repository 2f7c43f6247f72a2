<script lang="ts">
  import Message from './controls/Message.svelte';
  import Site from './frame/Site.svelte';
  import { page } from './state/page.svelte';
  import { Query } from './state/query.svelte';

  const catalogue = new Query('catalogue');
  void catalogue.start(undefined).then((cards) => (page.cards = cards ?? []));
</script>

{#if page.ready}
  <Site />
{:else if catalogue.error}
  <Message tone="error">{catalogue.error} Reload the page, in a recent Chrome, Edge, Firefox or Safari.</Message>
{/if}
