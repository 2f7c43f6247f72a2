<script lang="ts">
  import { getFrame } from './frame';
  import { numberTicks, type Tick } from './ticks';

  interface Props {
    side: 'bottom' | 'left';
    /** By default, as many round numbers as fit. */
    ticks?: readonly Tick[];
    /** Follows each default tick's number, such as "%". */
    unit?: string;
    /** Needs about 16 more pixels of margin. */
    label?: string;
    /** How far the left axis's label stands from the plot. */
    labelOffset?: number;
    /** Lines across the plot. By default the left axis has them. */
    grid?: boolean;
  }

  const { side, ticks, unit = '', label, labelOffset = 48, grid }: Props = $props();
  const frame = getFrame();

  const across = $derived(side === 'bottom');
  const scale = $derived(across ? frame.x : frame.y);
  const shown = $derived(ticks ?? numberTicks(scale, across ? frame.width / 80 : frame.height / 42, unit));
  const ruled = $derived(grid ?? !across);
</script>

<g aria-hidden="true">
  {#each shown as { value, text }, index (index)}
    {@const at = scale(value)}
    {#if across}
      <line x1={at} x2={at} y1={ruled ? 0 : frame.height} y2={frame.height + 4} stroke="var(--grid)" />
      <text x={at} y={frame.height + 16} text-anchor="middle">{text}</text>
    {:else}
      <line x1={-3} x2={ruled ? frame.width : 0} y1={at} y2={at} stroke="var(--grid)" />
      <text x={-6} y={at} dy="0.35em" text-anchor="end">{text}</text>
    {/if}
  {/each}
  {#if label && across}
    <text x={frame.width / 2} y={frame.height + 32} text-anchor="middle">{label}</text>
  {:else if label}
    <text transform="translate({-labelOffset} {frame.height / 2}) rotate(-90)" text-anchor="middle">{label}</text>
  {/if}
</g>
