// The largest searches: their time, their memory, and how long Stop can take to be heard.
import { readFileSync } from 'node:fs';

const CASES = [
  { name: '100 million pairs × 40 points', rows: 40, step: 0.0001 },
  { name: '2,401 pairs × 1,000,000 points', rows: 1_000_000, step: 0.02 },
  { name: 'Holt-Winters, 59,319 triples × 4,320 points, season 1,440', rows: 4320, step: 0.025, form: 'additive' },
];

async function timeSearch({ rows, ...settings }) {
  const { UNATTENDED } = await import('/src/compute/job.ts');
  const { randomWalk } = await import('/test/support/datasets.ts');
  const { searchOn } = await import('/test/support/searches.ts');
  const values = randomWalk(rows, 1, 5000);
  let [last, longest] = [performance.now(), 0];
  const checkpoint = async () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const { engine, ms } = await searchOn(values, { season: 1440, ...settings }, { ...UNATTENDED, checkpoint });
  return { engine, ms: Math.round(ms), 'longest gap between checkpoints, ms': Math.round(longest) };
}

/** The resident memory of all the browser's processes, or NaN where there is no /proc. */
async function megabytes(session) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const kilobytesOf = ({ id }) => Number(readFileSync(`/proc/${id}/status`, 'utf8').match(/VmRSS:\s*(\d+)/)[1]);
  return process.platform === 'linux' ? processInfo.reduce((sum, each) => sum + kilobytesOf(each), 0) / 1024 : NaN;
}

export default async function ({ page }) {
  const session = await page.context().browser().newBrowserCDPSession();
  const rows = [];
  for (const engine of ['simd', 'webgpu']) {
    for (const { name, ...settings } of CASES) {
      await page.reload();
      await page.evaluate(timeSearch, { ...settings, engine, rows: 4320, step: 0.02, form: 'holt' });
      const samples = [await megabytes(session)];
      const sampler = setInterval(async () => samples.push(await megabytes(session)), 50);
      const result = await page.evaluate(timeSearch, { ...settings, engine }).finally(() => clearInterval(sampler));
      rows.push({ name, ...result, 'peak growth, MB': Math.round(Math.max(...samples) - samples[0]) });
    }
  }
  console.table(rows);
}
