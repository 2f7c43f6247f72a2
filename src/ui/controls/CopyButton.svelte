<script lang="ts">
  import { page } from '../state/page.svelte';

  const CONFIRM_MS = 1600;

  const { label, text, quiet = false }: { label: string; text(): string | Promise<string>; quiet?: boolean } = $props();
  let copied = $state(false);

  /** The clipboard API is missing over plain HTTP, and refused in some frames. */
  function copyBySelection(content: string): void {
    const focused = document.activeElement as HTMLElement;
    const box = Object.assign(document.createElement('textarea'), { value: content, className: 'visually-hidden' });
    focused.after(box);
    box.select();
    const done = document.execCommand('copy');
    box.remove();
    focused.focus();
    if (!done) throw new Error(`The browser would not copy. Copy this by hand: ${content}`);
  }

  async function copy(): Promise<void> {
    try {
      const content = await text();
      await (navigator.clipboard?.writeText(content) ?? Promise.reject()).catch(() => copyBySelection(content));
      copied = true;
      setTimeout(() => (copied = false), CONFIRM_MS);
    } catch (error) {
      page.problem = (error as Error).message;
    }
  }
</script>

<button type="button" class="button" class:quiet onclick={copy}>
  <span class:replaced={copied}>{label}</span>
  <span role="status">{copied ? 'Copied' : ''}</span>
</button>

<style>
  button {
    display: inline-grid;
    gap: 0;
  }

  span {
    grid-area: 1 / 1;
  }

  .replaced {
    visibility: hidden;
  }
</style>
