<!-- @component A term's explanation, on hover, focus or tap. -->
<script lang="ts">
  const { term, text }: { term: string; text: string } = $props();
  const id = $props.id();

  let anchor = $state<DOMRect | null>(null);
  let width = $state(0);
  let height = $state(0);

  const left = $derived(anchor && Math.max(8, Math.min(anchor.left - 16, innerWidth - width - 8)));
  const top = $derived(anchor && (anchor.bottom + height < innerHeight ? anchor.bottom : anchor.top - height));

  function show({ currentTarget }: { currentTarget: HTMLElement }): void {
    anchor = currentTarget.getBoundingClientRect();
  }

  function hide(): void {
    anchor = null;
  }
</script>

<button
  type="button"
  aria-label="About {term}"
  aria-describedby={id}
  onpointerenter={show}
  onpointerleave={(event) => event.pointerType === 'mouse' && hide()}
  onfocus={show}
  onclick={show}
  onblur={hide}
  onkeydown={(event) => event.key === 'Escape' && hide()}
>
  <span aria-hidden="true">?</span>
</button><span
  {id}
  class="text"
  role="tooltip"
  hidden={!anchor}
  style:left="{left}px"
  style:top="{top}px"
  bind:offsetWidth={width}
  bind:offsetHeight={height}
>
  {text}
</span>

<style>
  button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    margin: -0.3rem 0 -0.3rem -0.05rem;
    padding: 0;
    border: 0;
    border-radius: 50%;
    background: none;
    vertical-align: middle;
    cursor: help;
  }

  button span {
    width: 0.85rem;
    border-radius: 50%;
    background: var(--sunken);
    color: var(--muted);
    font-size: 0.6rem;
    font-weight: 600;
    line-height: 0.85rem;
  }

  .text {
    position: fixed;
    z-index: 30;
    width: max-content;
    max-width: min(21rem, 100vw - 1rem);
    padding: 0.5rem 0.7rem;
    border-radius: 0.5rem;
    background: var(--text);
    color: var(--surface);
    font-size: var(--small);
    font-weight: 400;
    line-height: 1.4;
    text-align: left;
    white-space: pre-line;
    pointer-events: none;
  }
</style>
