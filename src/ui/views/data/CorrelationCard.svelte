<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import type { Snippet } from 'svelte';
  import type { Correlations } from '../../../experiment/profile/columns';
  import Chart from '../../charts/Chart.svelte';
  import { clamp } from '../../charts/domains';
  import { shorten } from '../../charts/shorten';
  import Tooltip from '../../charts/Tooltip.svelte';
  import Card from '../../controls/Card.svelte';
  import { correlationSentence, signed, type Subject } from './sentences';

  interface Props {
    correlations: Correlations;
    of: Subject;
    stale: boolean;
    actions: Snippet;
  }

  const LONGEST_NAME = 16;

  const { correlations, of, stale, actions }: Props = $props();

  let cursor = $state<[column: number, row: number] | null>(null);

  const { names } = $derived(correlations);
  const matrix = $derived(correlations[of]);
  const size = $derived(names.length);
  const labels = $derived(names.map((name) => shorten(name, LONGEST_NAME)));
  const room = $derived(12 + 6.4 * Math.max(...labels.map(({ length }) => length)));
  const sentence = $derived(correlationSentence(correlations, of));

  function pointAt(column: number, row: number): void {
    cursor = [clamp(Math.floor(column), 0, size - 1), clamp(Math.floor(row), 0, size - 1)];
  }
</script>

<Card
  title="Correlation"
  {sentence}
  help="From −1 (opposite) through 0 (no straight-line link) to 1 (in step). Any two series that trend look correlated in their levels; their changes say whether they really move together. Up to ten columns are shown."
  {stale}
  actions={size > 1 ? actions : undefined}
>
  {#if size > 1}
    <Chart
      summary="Correlations of the {of} of {size} columns. {sentence}"
      x={scaleLinear().domain([0, size])}
      y={scaleLinear().domain([size, 0])}
      margin={{ left: room, bottom: 10 + room / 2, right: 2, top: 2 }}
      height={Math.max(170, 22 * size + room / 2)}
      onhover={(point) => (point ? pointAt(point.x, point.y) : (cursor = null))}
      onarrow={(across, up) => pointAt((cursor?.[0] ?? 0) + across, (cursor?.[1] ?? 0) - up)}
    >
      {#snippet children({ x, y, width, height })}
        {#each matrix as cells, row (row)}
          <text x={-6} y={y(row + 0.5)} dy="0.35em" text-anchor="end">{labels[row]}</text>
          <text transform="translate({x(row + 0.6)} {height + 12}) rotate(-28)" text-anchor="end">{labels[row]}</text>
          {#each cells as value, column (column)}
            <rect
              x={x(column)}
              y={y(row)}
              width={Math.max(1, width / size - 2)}
              height={Math.max(1, height / size - 2)}
              rx="3"
              fill={value < 0 ? 'var(--loss)' : 'var(--gain)'}
              fill-opacity={0.04 + 0.5 * Math.abs(value || 0)}
              stroke={cursor?.[0] === column && cursor[1] === row ? 'var(--text)' : undefined}
            />
            {#if width / size > 32 && !Number.isNaN(value)}
              <text x={x(column + 0.5) - 1} y={y(row + 0.5) - 1} dy="0.35em" text-anchor="middle" fill="var(--text)">
                {signed(value)}
              </text>
            {/if}
          {/each}
        {/each}
      {/snippet}
      {#snippet overlay({ x, y })}
        {#if cursor && Math.max(...cursor) < size}
          {@const [column, row] = cursor}
          <Tooltip
            left={x(column + 0.5)}
            top={y(row + 0.5)}
            title={names[row]}
            rows={[{ label: names[column], value: signed(matrix[row][column], 4) }]}
          />
        {/if}
      {/snippet}
    </Chart>
  {/if}
</Card>
