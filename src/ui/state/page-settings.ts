import type { Options, Values } from '../../data/option';
import { VIEWS } from '../views';

const PARAMETER = { type: 'number', min: 0, max: 1 } as const;

/** What a link holds beside the experiment: where the page is looking. */
export const PAGE_SETTINGS = {
  view: {
    type: 'choice',
    label: 'View',
    help: 'The open view.',
    choices: Object.fromEntries(VIEWS.map(({ id, label }) => [id, label])),
    default: 'step-size',
  },
  model: {
    type: 'choice',
    label: 'Model',
    help: 'Exponential smoothing keeps running averages of a level (α), a trend (β) and a season (γ). A parameter near 1 trusts the newest value; near 0, the past.',
    choices: {
      ses: 'Simple smoothing (SES)',
      holt: 'Holt’s linear trend',
      damped: 'Damped trend',
      additive: 'Holt-Winters, additive',
      multiplicative: 'Holt-Winters, multiplicative',
    },
    default: 'holt',
  },
  pair: { type: 'list', label: 'Pair', help: 'An α and a β to try.', item: PARAMETER, minLength: 2, maxLength: 2 },
  slice: { ...PARAMETER, label: 'Slice', help: 'The value of the third parameter at which the surface is drawn.' },
  region: {
    type: 'list',
    label: 'Region',
    help: 'The part of the surface to search: α from and to, then β from and to.',
    item: PARAMETER,
    minLength: 4,
    maxLength: 4,
  },
  scored: {
    type: 'choice',
    label: 'Score on',
    help: 'Training is what the search minimised. Hold-out is data that it never saw.',
    choices: { training: 'Training', holdout: 'Hold-out' },
    default: 'training',
  },
} as const satisfies Options;

export type PageSettings = Values<typeof PAGE_SETTINGS>;
