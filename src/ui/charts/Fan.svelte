<!-- @component A forecast from one origin, with its 80% and 95% intervals. -->
<script lang="ts">
  import { area } from 'd3-shape';
  import type { ForecastPoint } from '../../experiment/report';
  import { getFrame } from './frame';
  import Line from './Line.svelte';

  interface Props {
    origin: number;
    /** The series' value at the origin. */
    from: number;
    forecast: readonly ForecastPoint[];
    colour?: string;
    bands?: boolean;
    width?: number;
    opacity?: number;
  }

  const { origin, from, forecast, colour = 'var(--accent)', bands = true, width = 2, opacity }: Props = $props();
  const frame = getFrame();

  function band(level: 80 | 95): string | null {
    const edges = forecast.map((point) => [point[`lower${level}`] ?? NaN, point[`upper${level}`] ?? NaN]);
    return area<number[]>()
      .defined((edge) => edge.every(Number.isFinite))
      .x((_, step) => frame.x(origin + step))
      .y0(([lower]) => frame.y(lower))
      .y1(([, upper]) => frame.y(upper))
      .digits(1)([[from, from], ...edges]);
  }
</script>

<g {opacity}>
  {#if bands}
    <path d={band(95)} fill={colour} fill-opacity="0.13" clip-path={frame.clip} />
    <path d={band(80)} fill={colour} fill-opacity="0.18" clip-path={frame.clip} />
  {/if}
  <Line
    points={[from, ...forecast.map(({ value }) => value)].map((value, step) => [origin + step, value])}
    {colour}
    {width}
  />
</g>
