import type { Options, Values } from '../data/option';

export const FEATURE_OPTIONS = {} as const satisfies Options;

export type FeatureSettings = Values<typeof FEATURE_OPTIONS>;
