// How long the Horizons view takes to fill its leaderboard with the classical models, in the built site.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';

const ROUNDS = 3;
const LINKS = {
  'S&P 500, the default': '',
  'S&P 500 with a season of 5, so that Holt-Winters runs too': '&season=5',
};

/** From the start of navigation, in a new profile: loading, reading the file, tuning, scoring and drawing. */
async function fill(browser, address) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  const page = await context.newPage();
  await page.addInitScript(() => {
    window.filled = new Promise((resolve) => {
      const isFull = () =>
        document.querySelector('[aria-label=Verdict][aria-busy=false]') && document.querySelector('td.score');
      new MutationObserver(() => isFull() && resolve(performance.now())).observe(document, {
        subtree: true,
        childList: true,
        attributes: true,
      });
    });
  });
  await page.goto(address);
  const ms = await page.evaluate(() => window.filled);
  const models = await page.locator('tr:has(td.score)').count();
  const cells = await page.locator('td.score').count();
  await context.close();
  return { models, horizons: cells / models, ms: Math.round(ms) };
}

export default async function ({ page }) {
  const outDir = mkdtempSync(join(tmpdir(), 'leaderboard-'));
  // The development server that runs the benchmarks has set this, and it would make a development build.
  const mode = process.env.NODE_ENV;
  process.env.NODE_ENV = 'production';
  await build({ logLevel: 'error', build: { outDir, emptyOutDir: true } });
  process.env.NODE_ENV = mode;
  const server = await preview({ logLevel: 'error', build: { outDir }, preview: { host: '127.0.0.1' } });
  try {
    const rows = [];
    for (const [data, link] of Object.entries(LINKS)) {
      const address = `${server.resolvedUrls.local[0]}#view=horizons${link}`;
      const rounds = [];
      for (let round = 0; round < ROUNDS; round++) rounds.push(await fill(page.context().browser(), address));
      rows.push({ data, ...rounds.sort((a, b) => a.ms - b.ms)[(ROUNDS - 1) / 2] });
    }
    console.log(`From opening the link to a full leaderboard, with nothing cached. The middle of ${ROUNDS}.`);
    console.table(rows);
  } finally {
    await server.close();
    rmSync(outDir, { recursive: true });
  }
}
