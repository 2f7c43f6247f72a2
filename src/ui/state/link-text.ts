import { toPairs, type Pair } from '../../experiment/option-text';
import { PAGE_SETTINGS } from './page-settings';

/** The page's settings, then the experiment's. Commas stay commas, so that a person can read a list. */
export function linkOf(settings: object, experiment: readonly Pair[]): string {
  return String(new URLSearchParams([...toPairs(PAGE_SETTINGS, settings), ...experiment])).replaceAll('%2C', ',');
}

export const paramsOf = (link: string): URLSearchParams => new URLSearchParams(link);
