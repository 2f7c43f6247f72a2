<!-- @component Many dots as one path, so that thousands cost little. -->
<script lang="ts">
  import { getFrame } from './frame';

  interface Props {
    points: readonly (readonly [x: number, y: number])[];
    colour?: string;
    radius?: number;
    opacity?: number;
  }

  const { points, colour = 'var(--accent)', radius = 2, opacity }: Props = $props();
  const frame = getFrame();
  const path = $derived(
    points
      .filter(([x, y]) => Number.isFinite(x + y))
      .map(([x, y]) => `M${frame.x(x).toFixed(1)} ${frame.y(y).toFixed(1)}h0`)
      .join(''),
  );
</script>

<path d={path} stroke={colour} stroke-width={2 * radius} stroke-linecap="round" {opacity} />
