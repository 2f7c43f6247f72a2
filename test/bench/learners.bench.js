// The tree learners against scikit-learn and XGBoost, and all four learners on the default sample.
// The peers need a Python with both packages: PYTHON names it.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const boosting = { trees: 100, depth: 5, leafSize: 1, learningRate: 0.1, subsample: 1, featureShare: 1 };
const RACES = [
  { kind: 'forest', settings: { trees: 100, depth: 8, leafSize: 1, featureShare: 1 / 3, bins: 64 } },
  { kind: 'boosting', settings: { ...boosting, bins: 64 } },
  { kind: 'boosting', settings: { ...boosting, bins: 256 } },
];

/** Runs in the page. Friedman's first problem: five features matter and the other 55 are noise. */
async function makeProblem() {
  const { normalDraw, seededRandom } = await import('/src/stats/random.ts');
  const random = seededRandom(1);
  const columns = Array.from({ length: 60 }, () => Array.from({ length: 8000 }, random));
  const [a, b, c, d, e] = columns;
  const target = a.map(
    (_, i) => 10 * Math.sin(Math.PI * a[i] * b[i]) + 20 * (c[i] - 0.5) ** 2 + 10 * d[i] + 5 * e[i] + normalDraw(random),
  );
  return (globalThis.problem = { columns, target, trainingRows: 4000 });
}

/** Runs in the page. The quickest of five fits, binning and messages to the workers included. */
async function timeFit({ kind, settings, engine }) {
  const { UNATTENDED } = await import('/src/compute/job.ts');
  const { fitRegressor } = await import('/src/models/learners/learners.ts');
  const { range } = await import('/src/models/learners/arrays.ts');
  const { target, trainingRows } = globalThis.problem;
  const columns = globalThis.problem.columns.map((column) => Float64Array.from(column));
  const examples = { rows: range(0, trainingRows), target: Float64Array.from(target.slice(0, trainingRows)) };
  let [ms, regressor] = [Infinity, null];
  for (let round = 0; round < 5; round++) {
    const start = performance.now();
    regressor = await fitRegressor(kind, settings, columns, examples, { seed: 1, engine, job: UNATTENDED });
    ms = Math.min(ms, performance.now() - start);
  }
  const predictions = regressor.predict(columns, range(trainingRows, target.length));
  const squares = predictions.reduce((sum, value, i) => sum + (value - target[trainingRows + i]) ** 2, 0);
  return { ms, rmse: Math.sqrt(squares / predictions.length) };
}

/** Runs in the page. One whole run: reading, features, tuning, fitting and the backtest. */
async function timeDefaults() {
  const { UNATTENDED } = await import('/src/compute/job.ts');
  const { runExperiment } = await import('/src/experiment/run.ts');
  const models = ['linear', 'tree', 'forest', 'boosting'].map((kind) => ({ kind }));
  const start = performance.now();
  const { report } = await runExperiment({ experiment: { models }, files: [] }, UNATTENDED);
  const rows = report.models.map(({ kind, engine, candidates, ms }) => ({
    kind,
    engine,
    candidates,
    ms: Math.round(ms),
  }));
  return { rows, horizons: report.experiment.horizons, ms: performance.now() - start };
}

function timePeers(problem) {
  const script = fileURLToPath(new URL('peers/trees.py', import.meta.url));
  const input = JSON.stringify({ ...problem, races: RACES });
  const { status, stdout } = spawnSync(process.env.PYTHON ?? 'python3', [script], { input, encoding: 'utf8' });
  if (status === 0) return JSON.parse(stdout);
  console.log('No peers: set PYTHON to a Python that has scikit-learn and xgboost.');
  return [];
}

export default async function ({ page }) {
  const peers = timePeers(await page.evaluate(makeProblem));
  const rows = [];
  for (const [index, race] of RACES.entries()) {
    const simd = await page.evaluate(timeFit, { ...race, engine: 'simd' });
    const js = await page.evaluate(timeFit, { ...race, engine: 'js' });
    const peer = peers[index];
    rows.push({
      model: `${race.kind}, ${race.settings.bins} bins`,
      'SIMD ms': Math.round(simd.ms),
      'JS ms': Math.round(js.ms),
      'test RMSE': +simd.rmse.toFixed(3),
      ...(peer && {
        peer: peer.name,
        'peer ms': Math.round(peer.ms),
        'peer RMSE': +peer.rmse.toFixed(3),
        'times as fast': +(peer.ms / simd.ms).toFixed(1),
      }),
    });
  }
  console.log('100 trees on 4,000 rows × 60 features, tested on 4,000 more');
  console.table(rows);

  const defaults = await page.evaluate(timeDefaults);
  console.log(
    `Default settings and sample, horizons ${defaults.horizons.join(', ')}: ${Math.round(defaults.ms)} ms in all`,
  );
  console.table(defaults.rows);
}
