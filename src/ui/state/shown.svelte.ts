import type { Result } from './fit-query.svelte';

/** The results on screen, which are what the Download menu saves. */
class Shown {
  private current = $state.raw<(() => Result[]) | null>(null);

  readonly results: Result[] = $derived(this.current?.() ?? []);

  /** Call from a view that shows fitted models. */
  offer(results: () => Result[]): void {
    $effect(() => {
      this.current = results;
      return () => (this.current = null);
    });
  }
}

export const shown = new Shown();
