<!-- @component A line through points in the data's units. A value that is not a number breaks it. -->
<script lang="ts">
  import { line } from 'd3-shape';
  import { clamp } from './domains';
  import { getFrame } from './frame';

  interface Props {
    points: readonly (readonly [x: number, y: number | null])[];
    colour?: string;
    width?: number;
    dashed?: boolean;
    opacity?: number;
  }

  /** Browsers draw nothing at all if one coordinate is astronomically far away. */
  const FAR = 1e6;

  const { points, colour = 'var(--accent)', width = 2, dashed = false, opacity }: Props = $props();
  const frame = getFrame();
  const path = $derived(
    line<readonly [number, number | null]>()
      .defined(([, y]) => Number.isFinite(y))
      .x(([x]) => frame.x(x))
      .y(([, y]) => clamp(frame.y(y ?? NaN), -FAR, FAR))
      .digits(1)(points),
  );
</script>

<path
  d={path}
  fill="none"
  stroke={colour}
  stroke-width={width}
  stroke-dasharray={dashed ? '4 4' : undefined}
  stroke-linejoin="bevel"
  stroke-linecap="round"
  clip-path={frame.clip}
  stroke-opacity={opacity}
/>
