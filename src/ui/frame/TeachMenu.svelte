<script lang="ts">
  import Menu from '../controls/Menu.svelte';
  import { page } from '../state/page.svelte';

  let sharing = $state(false);

  const { projector } = $derived(page.settings);
  const items = $derived([
    { label: 'Make a link for a class…', run: () => (sharing = true) },
    { label: projector ? 'Leave projector mode' : 'Projector mode', run: () => page.look({ projector: !projector }) },
  ]);
</script>

<Menu label="Teach" {items} />
{#if sharing}
  {#await import('./TeacherDialog.svelte') then { default: TeacherDialog }}
    <TeacherDialog onclose={() => (sharing = false)} />
  {/await}
{/if}
