<!-- @component Text on the plot, placed in pixels, with a halo that keeps it legible over marks. -->
<script lang="ts">
  interface Props {
    left: number;
    top: number;
    text: string;
    anchor?: 'start' | 'middle' | 'end';
    colour?: string;
    bold?: boolean;
  }

  const { left, top, text, anchor = 'start', colour, bold = false }: Props = $props();
</script>

<text
  x={left}
  y={top}
  dy="0.35em"
  text-anchor={anchor}
  fill={colour}
  font-weight={bold ? 600 : undefined}
  stroke="var(--surface)"
  stroke-opacity="0.8"
  stroke-width="3"
  stroke-linejoin="round"
  paint-order="stroke"
>
  {text}
</text>
