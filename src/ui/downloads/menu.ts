import type { TableName } from '../../experiment/exports/tables';
import { startTask } from '../../experiment/host/client';
import type { Report } from '../../experiment/report';
import type { MenuItem } from '../controls/menu-item';
import { files } from '../state/files.svelte';
import type { Result } from '../state/fit-query.svelte';
import { page } from '../state/page.svelte';
import { source } from '../state/source.svelte';
import { save } from './save';

/** The page fits its models one at a time. This is the report that running them together gives. */
function reportOf(results: Result[]): Report {
  const [{ report }] = results;
  const models = results.flatMap((result) => result.report.experiment.models);
  const { column, series, season, horizons } = report.experiment;
  return {
    ...report,
    experiment: { ...page.experiment, column, series, season, horizons, models },
    models: results.map(({ model }) => model),
  };
}

async function mistakesMade(): Promise<Report['mistakes']> {
  const { mistakes } = page.experiment;
  const request = mistakes.length > 0 && source.request({ models: [], mistakes });
  return request ? (await startTask('run', request).result).mistakes : undefined;
}

async function saveReport(results: Result[]): Promise<void> {
  const report = { ...reportOf(results), mistakes: await mistakesMade() };
  const plain = (_: string, value: unknown): unknown => (value instanceof Float64Array ? [...value] : value);
  save(new Blob([JSON.stringify(report, plain, 2)], { type: 'application/json' }), 'report.json');
}

async function saveTable(table: TableName, results: Result[]): Promise<void> {
  save(await startTask('exportTable', { table, slots: results.map(({ slot }) => slot) }).result, `${table}.csv`);
}

async function saveExperiment(data: File[]): Promise<void> {
  const saved = { experiment: page.experiment, page: page.settings, files: data };
  save(await startTask('saveExperiment', saved).result, 'experiment.json');
}

/** The Download menu, for the results on screen. */
export function downloadsFor(results: Result[]): MenuItem[] {
  const disabled = !results.length;
  const data = files.inUse?.map(({ file }) => file) ?? [];
  return [
    { label: 'Forecasts (CSV)', disabled, run: () => saveTable('forecasts', results) },
    { label: 'Training and test predictions (CSV)', disabled, run: () => saveTable('predictions', results) },
    { label: 'Leaderboard (CSV)', disabled, run: () => saveTable('leaderboard', results) },
    { label: 'Report (JSON)', disabled, run: () => saveReport(results) },
    { label: 'Experiment, to open again', run: () => saveExperiment([]) },
    { label: 'Experiment with its data', disabled: !data.length, run: () => saveExperiment(data) },
  ];
}
