<!-- @component Takes files dropped anywhere on the page, and a table pasted anywhere but in a text box. -->
<script lang="ts">
  import { files } from '../state/files.svelte';

  let over = $state(false);

  const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  function hover(event: DragEvent): void {
    over = holdsFiles(event);
    if (over) event.preventDefault();
  }

  function drop(event: DragEvent): void {
    over = false;
    if (!holdsFiles(event)) return;
    event.preventDefault();
    void files.open([...(event.dataTransfer?.files ?? [])]);
  }

  function freeName(): string {
    for (let number = 1; ; number++) {
      const name = number === 1 ? 'pasted.csv' : `pasted-${number}.csv`;
      if (!files.library.has(name)) return name;
    }
  }

  function paste({ target, clipboardData }: ClipboardEvent): void {
    if (!clipboardData || (target as Element).matches?.('textarea, input:is([type=text], [type=date], [type=search])'))
      return;
    // A spreadsheet offers its cells as text and as a picture, so text comes first.
    const text = clipboardData.getData('text/plain');
    const pasted =
      text.trim().includes('\n') || !clipboardData.files.length
        ? [new File([text], freeName())]
        : [...clipboardData.files];
    void files.open(pasted);
  }
</script>

<svelte:window
  ondragover={hover}
  ondragleave={(event) => (over = event.relatedTarget !== null)}
  ondrop={drop}
  onpaste={paste}
/>

{#if over}
  <div>
    <strong>Drop to open</strong>
    <span>Your data stays in this browser.</span>
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: 0.75rem;
    z-index: 40;
    display: grid;
    place-content: center;
    border: 2px dashed var(--accent);
    border-radius: 1rem;
    background: color-mix(in srgb, var(--accent-wash) 92%, transparent);
    text-align: center;
    pointer-events: none;
  }

  strong {
    color: var(--accent);
    font-size: 1.5rem;
  }
</style>
