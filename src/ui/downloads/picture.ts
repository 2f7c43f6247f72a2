// Charts as files that stand alone: the page's colours and type are written into the picture.
import { source } from '../state/source.svelte';
import { save } from './save';

const SVG = 'http://www.w3.org/2000/svg';
const STYLES = ['fill', 'stroke', 'stop-color', 'opacity', 'font-size', 'font-weight', 'image-rendering'];
const PADDING = 16;
const TITLE_HEIGHT = 28;
const PNG_SCALE = 2;

function create(tag: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

function withComputedStyles(chart: SVGElement): SVGElement {
  const copy = chart.cloneNode(true) as SVGElement;
  const copies = [copy, ...copy.querySelectorAll('*')];
  [chart, ...chart.querySelectorAll('*')].forEach((original, index) => {
    const style = getComputedStyle(original);
    for (const name of ['class', 'style', 'tabindex']) copies[index].removeAttribute(name);
    for (const name of STYLES) copies[index].setAttribute(name, style.getPropertyValue(name));
  });
  return copy;
}

/** All the charts inside `card`, and its `data-legend` entries in their `fill`, laid out as they are on the page, under a title. */
function compose(card: HTMLElement, title: string): { svg: string; width: number; height: number } {
  const corner = card.getBoundingClientRect();
  const width = Math.ceil(corner.width) + 2 * PADDING;
  const charts = [...card.querySelectorAll<SVGElement>('.chart > svg')];
  const legend = [...card.querySelectorAll<HTMLElement>('[data-legend]')];
  const top = Math.min(...charts.map((chart) => chart.getBoundingClientRect().top));
  const bottom = Math.max(...[...charts, ...legend].map((part) => part.getBoundingClientRect().bottom));
  const height = Math.ceil(bottom - top) + TITLE_HEIGHT + 2 * PADDING;
  const { color, backgroundColor, fontFamily } = getComputedStyle(card.parentElement ?? card);

  const picture = create('svg', { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': fontFamily });
  const heading = create('text', { x: PADDING, y: PADDING + 12, fill: color, 'font-size': 14, 'font-weight': 700 });
  heading.textContent = title;
  picture.append(create('rect', { width, height, fill: backgroundColor }), heading);
  const placeOf = (box: DOMRect): { x: number; y: number } => ({
    x: PADDING + box.left - corner.left,
    y: PADDING + TITLE_HEIGHT + box.top - top,
  });
  for (const entry of legend) {
    const text = create('text', {
      ...placeOf(entry.getBoundingClientRect()),
      dy: '1.2em',
      'font-size': 12,
      fill: getComputedStyle(entry).fill,
    });
    text.textContent = `● ${entry.dataset.legend}`;
    picture.append(text);
  }
  for (const chart of charts) {
    const box = chart.getBoundingClientRect();
    const copy = withComputedStyles(chart);
    const layout = { ...placeOf(box), width: box.width, height: box.height, overflow: 'visible' };
    for (const [name, value] of Object.entries(layout)) copy.setAttribute(name, String(value));
    picture.append(copy);
  }
  return { svg: new XMLSerializer().serializeToString(picture), width, height };
}

async function rasterise({ svg, width, height }: ReturnType<typeof compose>): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function savePicture(card: HTMLElement, title: string, type: 'png' | 'svg'): Promise<void> {
  const picture = compose(card, source.series ? `${title}: ${source.series.name}` : title);
  const name =
    title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'chart';
  const content = type === 'png' ? await rasterise(picture) : new Blob([picture.svg], { type: 'image/svg+xml' });
  save(content, `${name}.${type}`);
}
