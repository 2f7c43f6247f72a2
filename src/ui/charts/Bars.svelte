<!-- @component Upright bars from zero, as for a histogram or an autocorrelation. -->
<script lang="ts">
  import { getFrame } from './frame';

  interface Props {
    bars: readonly { from: number; to: number; value: number }[];
    colour?: string;
  }

  const { bars, colour = 'var(--accent)' }: Props = $props();
  const frame = getFrame();
</script>

<g fill={colour} clip-path={frame.clip}>
  {#each bars.filter(({ value }) => Number.isFinite(value)) as { from, to, value }, index (index)}
    <rect
      x={frame.x(from)}
      width={Math.max(1, frame.x(to) - frame.x(from) - 1)}
      y={Math.min(frame.y(0), frame.y(value))}
      height={Math.abs(frame.y(0) - frame.y(value))}
    />
  {/each}
</g>
