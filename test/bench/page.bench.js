// How the built site's first screen feels: its download, its first chart, its slider, its surface and its memory.
import { gzipSync } from 'node:zlib';
import { median } from 'd3-array';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../scripts/chromium.js';
import { withBuiltSite } from './built-site.js';

const SWEEP_MS = 7000;
const SLIDER_MOVES = 500;
/** Places on the step slider. */
const STOP = { 0.05: 3, 0.02: 4, 0.01: 5, 0.001: 8, 0.0005: 9 };

/** Runs in the page before it loads. */
function instrument() {
  const frame = () => new Promise(requestAnimationFrame);
  const until = async (holds) => {
    while (!holds()) await frame();
    // What a frame's callback sees is on screen by the next frame.
    await frame();
    return performance.now();
  };
  const tried = () => document.querySelector('[aria-label="Pairs tried"] .value')?.textContent;
  const move = (stop) => {
    const slider = document.querySelector('input[type=range]');
    slider.value = stop;
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const redraw = async (stop) => {
    const [before, started] = [tried(), performance.now()];
    move(stop);
    return (await until(() => tried() && tried() !== before)) - started;
  };
  const longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: 'longtask' });
  window.probe = {
    frame,
    until,
    tried,
    move,
    redraw,
    longTasks,
    firstChart: until(() => document.querySelector('svg image')),
  };
}

async function open(browser, site, onScript = () => undefined) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  context.on('request', (request) => request.url().endsWith('.js') && onScript(request.url()));
  const page = await context.newPage();
  await page.addInitScript(instrument);
  // A new window keeps the browser itself busy for a while.
  await page.waitForTimeout(1500);
  await page.goto(site);
  return page;
}

async function firstChartMs(browser, site) {
  const page = await open(browser, site);
  return page.evaluate(() => window.probe.firstChart).finally(() => page.context().close());
}

async function gzippedKilobytes(addresses) {
  const sizes = [...addresses].map(async (address) => gzipSync(await (await fetch(address)).arrayBuffer()).length);
  return (await Promise.all(sizes)).reduce((sum, size) => sum + size) / 1000;
}

async function sliderMs(stops) {
  const times = [];
  for (let round = 0; round < 15; round++) {
    times.push(await window.probe.redraw(stops[0.01]));
    await window.probe.redraw(stops[0.02]);
  }
  return times;
}

/** Moves the pointer once a frame, and counts the frames and the times that the formula changed. */
async function drag() {
  const surface = document.querySelector('svg:has(image)');
  const { left, top } = surface.getBoundingClientRect();
  const formula = document.querySelector('[aria-label=Formula]');
  const [frames, seen, started] = [180, new Set(), performance.now()];
  for (let step = 0; step < frames; step++) {
    const place = { clientX: left + 70 + step, clientY: top + 30 + (step % 60) * 3, bubbles: true };
    surface.dispatchEvent(new PointerEvent('pointermove', place));
    await window.probe.frame();
    seen.add(formula.textContent);
  }
  const seconds = (performance.now() - started) / 1000;
  return [frames / seconds, seen.size / seconds];
}

async function longSearch(stops) {
  const { probe } = window;
  probe.longTasks.length = 0;
  await probe.redraw(stops[0.001]);
  probe.move(stops[0.0005]);
  await probe.until(() => document.querySelector('progress'));
  const longTasks = probe.longTasks.length;
  const started = performance.now();
  document.querySelector('.progress button').click();
  // The worker must really have stopped for this to be answered.
  probe.move(stops[0.05]);
  return [longTasks, (await probe.until(() => probe.tried() === '361')) - started];
}

async function heapGrowth(page) {
  const session = await page.context().newCDPSession(page);
  const megabytes = async () => {
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  };
  const slide = (moves) =>
    page.evaluate(async (count) => {
      for (let move = 0; move < count; move++) await window.probe.redraw(2 + 2 * (move % 2));
    }, moves);
  // The first moves compile code, which is not a leak.
  await slide(100);
  const before = await megabytes();
  await slide(SLIDER_MOVES);
  return (await megabytes()) - before;
}

async function measure(browser, site) {
  const firsts = [];
  for (let round = 0; round < 5; round++) firsts.push(await firstChartMs(browser, site));
  const scripts = new Set();
  const page = await open(browser, site, (address) => scripts.add(address));
  await page.waitForTimeout(SWEEP_MS);
  const figures = {
    'first screen’s JavaScript, workers included, KB gzipped': await gzippedKilobytes(scripts),
    'first chart, nothing cached, median ms': median(firsts),
    'slider to redraw at step 0.01, median ms': median(await page.evaluate(sliderMs, STOP)),
  };
  await page.locator('svg:has(image)').hover();
  await page.mouse.down();
  [figures['dragging, frames a second'], figures['dragging, new forecasts a second']] = await page.evaluate(drag);
  await page.mouse.up();
  [figures['main-thread tasks over 50 ms in a search'], figures['Stop to the next result, ms']] = await page.evaluate(
    longSearch,
    STOP,
  );
  figures[`page heap growth over ${SLIDER_MOVES} slider moves, MB`] = await heapGrowth(page);
  console.table(Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, Number(value.toFixed(1))])));
}

export default async function () {
  // A browser of its own: with WebGPU in software, the emulated GPU would also be drawing the page.
  const browser = await chromium.launch(launchOptions({ webgpu: false }));
  await withBuiltSite((site) => measure(browser, site)).finally(() => browser.close());
}
