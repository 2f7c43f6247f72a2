<!-- @component A typed option. What its declaration refuses stays in the box, with the reason under it. -->
<script lang="ts">
  import type { ListType, ScalarType } from '../../data/option';
  import { quote, refusalOf } from '../../experiment/check-options';
  import { fromText } from '../../experiment/option-text';

  interface Props {
    label: string;
    type: ScalarType | ListType;
    value: unknown;
    placeholder?: string;
    /** An emptied box reports `undefined`. */
    onchange(value: unknown): void;
  }

  const { label, type, value, placeholder, onchange }: Props = $props();
  const id = $props.id();

  const text = $derived(Array.isArray(value) ? value.join(', ') : String(value ?? ''));
  let refused = $state.raw<{ reason: string; kept: string } | null>(null);
  const reason = $derived(refused?.kept === text ? refused.reason : null);

  /** "1-3, 10" → "1,2,3, 10" */
  function withRuns(typed: string): string {
    if (type.type !== 'list' || type.item.type !== 'number' || !type.item.whole) return typed;
    return typed.replace(/\b(\d{1,3})\s*[-–]\s*(\d{1,3})\b/g, (run, from, to) =>
      Number(to) < Number(from) ? run : Array.from({ length: to - from + 1 }, (_, step) => Number(from) + step).join(),
    );
  }

  function take(typed: string): void {
    const wanted = typed.trim() ? fromText(type, withRuns(typed)) : undefined;
    const reason = wanted === undefined ? null : refusalOf(label, type, wanted, quote(typed));
    refused = reason ? { reason, kept: text } : null;
    if (!reason) onchange(wanted);
  }
</script>

<input
  class="input"
  type={type.type === 'date' ? 'date' : 'text'}
  inputmode={type.type === 'number' ? 'decimal' : undefined}
  aria-label={label}
  aria-invalid={reason !== null}
  aria-describedby={reason ? id : undefined}
  {placeholder}
  value={text}
  onchange={(event) => take(event.currentTarget.value)}
/>
{#if reason}<p {id} class="note" role="alert">{reason} Nothing has changed.</p>{/if}

<style>
  [aria-invalid='true'] {
    border-color: var(--danger);
  }

  p {
    color: var(--danger);
  }
</style>
