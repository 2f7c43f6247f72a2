import { SvelteMap } from 'svelte/reactivity';
import { defaultsOf } from '../../data/option';
import { identify } from '../../experiment/host/client';
import { DATA_SETTINGS, type Experiment } from '../../experiment/settings';
import type { SourceFile } from '../../experiment/source';
import { page, type Changes } from './page.svelte';
import { Query } from './query.svelte';

/** Choices that only make sense for the series that they were made for. */
const FORGET_SERIES: Changes<Experiment> = Object.fromEntries(
  [...Object.keys(DATA_SETTINGS), 'holdout', 'horizons'].map((key) => [key, undefined]),
);
const FORGET_SURFACE = { pair: undefined, slice: undefined, region: undefined };

/** The user's files by name. The experiment says which of them are in use. */
class Files {
  readonly library = new SvelteMap<string, File>();
  /** New files are read on trial, so that a bad one leaves the current data alone. */
  readonly trial = new Query('series');

  /** The files in use, target first; null while a link names one that is not here. */
  readonly inUse: SourceFile[] | null = $derived.by(() => {
    const found = page.experiment.files.flatMap(({ name }) => this.library.get(name) ?? []);
    return found.length === page.experiment.files.length ? found.map(identify) : null;
  });
  readonly missing = $derived(page.experiment.files.map(({ name }) => name).filter((name) => !this.library.has(name)));

  /** Opens data files as the new target and its joins, or a saved experiment, or the files that a link asked for. */
  async open(files: File[]): Promise<void> {
    const saved = files.find(({ name }) => name.toLowerCase().endsWith('.json'));
    if (saved)
      return this.openExperiment(
        saved,
        files.filter((file) => file !== saved),
      );
    if (files.some(({ name }) => this.missing.includes(name))) return this.keep(files);
    const specs = files.map(({ name }) => ({ name }));
    const request = { experiment: { ...defaultsOf(DATA_SETTINGS), files: specs }, files: files.map(identify) };
    if (!(await this.trial.start(request))) return;
    this.keep(files);
    page.change({ ...FORGET_SERIES, files: specs }, FORGET_SURFACE);
  }

  openSample(sample: string): void {
    this.trial.idle();
    page.change({ ...FORGET_SERIES, sample, files: [] }, FORGET_SURFACE);
  }

  private keep(files: File[]): void {
    for (const file of files) this.library.set(file.name, file);
  }

  private async openExperiment(file: File, others: File[]): Promise<void> {
    const query = new Query('openExperiment');
    const saved = await query.start(file);
    page.problem = query.error;
    if (saved && page.replace(saved.experiment, saved.page)) this.keep([...saved.files, ...others]);
  }
}

export const files = new Files();
