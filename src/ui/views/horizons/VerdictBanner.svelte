<script lang="ts">
  import { comparison } from '../../state/comparison.svelte';
  import type { Result } from '../../state/fit-query.svelte';
  import { page } from '../../state/page.svelte';
  import type { Board } from './board.svelte';
  import { verdictOf, type Runner } from './verdict';

  const { board }: { board: Board } = $props();

  const runnerOf = ({ label, model }: Result): Runner => ({ label, test: model.test });
  /** Fitted even when it is not listed, so that a steady rise is never taken for skill. */
  const trend = comparison.contestant('drift');
  comparison.keepFitted(() => [trend]);
  const { working } = $derived(board);
  const verdict = $derived.by(() => {
    const { naive, entries, horizon, score } = board;
    const rivals = entries
      .filter((entry) => entry !== naive)
      .map(({ label, result }) => runnerOf({ ...result, label }));
    if (!naive || (working && rivals.length === 0)) return null;
    const { calendar } = naive.result.series;
    const { metric } = page.experiment;
    const drift = trend.result
      ? { ...runnerOf(trend.result), rising: Number(trend.result.model.params.drift) > 0 }
      : undefined;
    return verdictOf({ naive: runnerOf(naive.result), rivals, drift, horizon, score, metric, calendar });
  });
</script>

<section class="panel" aria-label="Verdict" aria-live="polite" aria-busy={working}>
  <div class:stale={working}>
    <strong>{verdict?.headline ?? (working ? 'Comparing the models…' : 'No verdict.')}</strong>
    <p>{verdict?.detail}</p>
  </div>
</section>

<style>
  section {
    min-height: 4.1rem;
    padding: 0.6rem 1rem;
  }

  strong {
    font-size: 1.125rem;
  }

  p {
    color: var(--muted);
    font-size: 0.8125rem;
  }
</style>
