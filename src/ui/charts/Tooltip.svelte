<!-- @component A read-out for a chart's `overlay`. It takes the side of its point that has more room. -->
<script lang="ts">
  import { getFrame } from './frame';

  interface Props {
    /** In the plot's pixels. */
    left: number;
    top?: number;
    title: string;
    rows: readonly { label: string; value: string; colour?: string }[];
    /** Keeps to the left where it fits, to leave clear what follows the point. */
    preferLeft?: boolean;
  }

  const WIDEST = 210;

  const { left, top = 0, title, rows, preferLeft = false }: Props = $props();
  const frame = getFrame();
  const flipped = $derived(left > (preferLeft ? Math.min(WIDEST, frame.width / 2) : frame.width / 2));
</script>

<div
  class="tooltip"
  role="status"
  style:left="{(100 * left) / frame.width}%"
  style:top="{(100 * top) / frame.height}%"
  style:translate="{flipped ? 'calc(-100% - 0.75rem)' : '0.75rem'}
  {(-100 * top) / frame.height}%"
>
  <strong>{title}</strong>
  {#each rows as { label, value, colour }, index (index)}
    <span style:color={colour ?? 'var(--muted)'}>{label}</span><span class="value">{value}</span>
  {/each}
</div>

<style>
  .tooltip {
    position: absolute;
    z-index: 5;
    display: grid;
    grid-template-columns: auto auto;
    gap: 0 0.75rem;
    padding: 0.35rem 0.6rem;
    border: 1px solid var(--border);
    border-radius: 0.5rem;
    background: var(--surface);
    box-shadow: var(--shadow);
    font-size: var(--small);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  strong {
    grid-column: 1 / -1;
  }

  .value {
    text-align: right;
  }
</style>
