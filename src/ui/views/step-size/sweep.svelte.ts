import { untrack } from 'svelte';
import type { EngineChoice, EngineName } from '../../../compute/engine-names';
import type { Strategy } from '../../../compute/search/types';
import type { Experiment } from '../../../experiment/settings';
import type { Fit, FitRequest } from '../../../experiment/tasks/fit';
import type { Metric } from '../../../stats/metrics';
import { Query } from '../../state/query.svelte';
import { STEPS } from './smoother';
import type { Tuning } from './tuning.svelte';

/** How much searching one curve may take without being asked. */
const BUDGET_MS = 5000;

export interface Measurement {
  /** Everything that decides the scores, apart from the step and the way of searching. */
  problem: string;
  /** One curve for each engine and strategy chosen. */
  curve: string;
  step: number;
  search: Strategy;
  chosenEngine: EngineChoice;
  /** The one that really ran. */
  engine: EngineName;
  metric: Metric;
  candidates: number;
  ms: number;
  training: number | null;
  holdout: number | null;
}

function placeOf({ experiment, files }: FitRequest): Pick<Measurement, 'problem' | 'curve' | 'step'> {
  const { step, engine, search, ...rest }: Experiment = experiment;
  return { problem: JSON.stringify([rest, files]), curve: `${search} ${engine}`, step };
}

function measure(request: FitRequest, { model }: Fit): Measurement | null {
  const { engine, candidates, ms } = model;
  if (!engine || candidates === null || ms === null) return null;
  const { search, metric, engine: chosenEngine } = request.experiment;
  const scores = { training: model.train[metric], holdout: model.test[0]?.[metric] ?? null };
  return { ...placeOf(request), search, chosenEngine, engine, metric, candidates, ms, ...scores };
}

/** Times each step in the background, whenever the user's own search is at rest. Create it in the view. */
export class Sweep {
  /** Coarse to fine, all of one problem. */
  measurements = $state.raw<Measurement[]>([]);
  /** The user's own latest search. */
  current = $state.raw<Measurement | null>(null);
  private readonly query = new Query('fit', { priority: 'background' });
  readonly busy = $derived(this.query.busy);

  constructor(private readonly tuning: Tuning) {
    $effect(() => {
      const { input, value, status } = tuning.search;
      if (!input || !value || status !== 'done') return;
      untrack(() => {
        this.current = this.record(input, value);
        void this.run();
      });
      // A measurement that overlapped the user's search would not be fair, so it starts again afterwards.
      return () => this.query.idle();
    });
  }

  private record(request: FitRequest, fit: Fit): Measurement | null {
    const added = measure(request, fit);
    if (!added) return null;
    const kept = this.measurements.filter(
      ({ problem, curve, step }) => problem === added.problem && !(curve === added.curve && step === added.step),
    );
    this.measurements = [...kept, added].sort((a, b) => b.step - a.step);
    return added;
  }

  private async run(): Promise<void> {
    let spentMs = 0;
    for (const step of STEPS) {
      const request = this.tuning.searchRequest({}, step);
      if (!request || spentMs > BUDGET_MS) return;
      const { curve } = placeOf(request);
      let point = this.measurements.find((known) => known.curve === curve && known.step === step) ?? null;
      if (!point) {
        const fit = await this.query.start(request, BUDGET_MS - spentMs);
        // A step too coarse for a small region fails, and the finer ones may not.
        if (!fit && this.query.status !== 'failed') return;
        point = fit && this.record(request, fit);
      }
      spentMs += point?.ms ?? 0;
    }
  }
}
