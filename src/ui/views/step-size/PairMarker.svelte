<!-- @component A point on the surface, legible on any colour: a ring for the best, a labelled dot for the user's own. -->
<script lang="ts">
  import { clamp } from '../../charts/domains';
  import { getFrame } from '../../charts/frame';
  import { textWidth } from '../../charts/place-labels';

  const { left, top, text }: { left: number; top: number; text?: string } = $props();
  const frame = getFrame();
</script>

{#if text}
  {@const width = textWidth(text) + 10}
  <g transform="translate({clamp(left, width / 2, frame.width - width / 2)} {top + (top < 30 ? 19 : -19)})">
    <rect x={-width / 2} y="-9" {width} height="18" rx="9" fill="#11141b" />
    <text dy="0.35em" text-anchor="middle" fill="#fff" font-weight="600">{text}</text>
  </g>
{/if}
<circle
  cx={left}
  cy={top}
  r="5.5"
  fill={text ? '#e8456b' : '#fff'}
  stroke={text ? '#fff' : '#11141b'}
  stroke-width="2"
/>
