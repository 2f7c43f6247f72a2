// Turns a grid of scores into colours and contour lines.
import { contours } from 'd3-contour';
import { interpolateViridis } from 'd3-scale-chromatic';
import type { Surface } from '../../../compute/search/types';
import type { Span } from '../../charts/domains';

/** The worst tenth share one colour: a corner where the model blows up would otherwise use the whole scale. */
const CAP_QUANTILE = 0.9;
/** Spends more colours near the minimum, where the differences are small and matter. */
const STRETCH = 2.5;
const CONTOUR_SHADES = [0.2, 0.35, 0.5, 0.65, 0.8, 0.95];
const FEWEST_FOR_CONTOURS = 8;
const SAMPLED_CELLS = 4000;

export const colourOf = (shade: number): string => interpolateViridis(1 - shade);

const PALETTE = Array.from({ length: 256 }, (_, index) => {
  const hex = parseInt(colourOf(index / 255).slice(1), 16);
  return [hex >> 16, (hex >> 8) & 255, hex & 255, 255];
});

/** Shade 0 is the best score and 1 the cap. */
export interface Shading {
  shadeOf(score: number): number;
  scoreAt(shade: number): number;
}

export function shadingOf({ scores }: Surface): Shading {
  const known = scores.filter(Number.isFinite);
  const stride = Math.ceil(known.length / SAMPLED_CELLS);
  const sample = known.filter((_, index) => index % stride === 0).sort();
  const best = known.reduce((least, score) => Math.min(least, score), Infinity);
  const range = sample[Math.floor(CAP_QUANTILE * sample.length)] - best;
  return {
    shadeOf: (score) => (score <= best ? 0 : Math.min(1, ((score - best) / range) ** (1 / STRETCH))),
    scoreAt: (shade) => best + range * shade ** STRETCH,
  };
}

/** From the outer edge of the first cell to that of the last. */
export function cellExtent(centres: Float64Array, step: number): Span {
  const [first, last] = [centres[0], centres[centres.length - 1]];
  const half = (centres.length > 1 ? (last - first) / (centres.length - 1) : step) / 2;
  return [first - half, last + half];
}

/** One pixel to a cell, as an address for `<image>`. Cells not yet scored stay clear. */
export function paint({ alphas, betas, scores }: Surface, { shadeOf }: Shading): string {
  const [width, height] = [alphas.length, betas.length];
  const image = new ImageData(width, height);
  scores.forEach((score, cell) => {
    const flipped = (height - 1 - Math.floor(cell / width)) * width + (cell % width);
    if (!Number.isNaN(score)) image.data.set(PALETTE[Math.round(255 * shadeOf(score))], 4 * flipped);
  });
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** A path in units of cells, from the low corner. Empty while the surface is unfinished or too coarse. */
export function contourPath({ alphas, betas, scores }: Surface, { shadeOf }: Shading): string {
  const [width, height] = [alphas.length, betas.length];
  if (Math.min(width, height) < FEWEST_FOR_CONTOURS || scores.some(Number.isNaN)) return '';
  const bands = contours().size([width, height]).thresholds(CONTOUR_SHADES)(Array.from(scores, shadeOf));
  const onBorder = ([x, y]: number[]): boolean => x === 0 || y === 0 || x === width || y === height;
  // Each ring closes along the border, which is no part of the contour.
  const trace = (ring: number[][]): string =>
    ring
      .map(
        (point, index) =>
          `${index === 0 || onBorder(point) || onBorder(ring[index - 1]) ? 'M' : 'L'}${point[0].toFixed(2)} ${point[1].toFixed(2)}`,
      )
      .join('');
  return bands.flatMap(({ coordinates }) => coordinates.flat().map(trace)).join('');
}
