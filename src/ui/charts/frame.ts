import type { ScaleContinuousNumeric } from 'd3-scale';
import { getContext, setContext } from 'svelte';

export type Scale = ScaleContinuousNumeric<number, number>;

/** The plotting area of a chart. Its top left corner is (0, 0). */
export interface Frame {
  x: Scale;
  y: Scale;
  width: number;
  height: number;
  /** For `clip-path`: keeps a mark inside the area. */
  clip: string;
}

export interface Margin {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** A pointer's place, in the data's units and in pixels. */
export interface Point {
  x: number;
  y: number;
  left: number;
  top: number;
  frame: Frame;
}

const FRAME = Symbol();
const CHART_COUNTER = Symbol();

export const setFrame = (frame: Frame): Frame => setContext(FRAME, frame);
export const getFrame = (): Frame => getContext(FRAME);

/** Lets a card know that it holds charts. */
export const setChartCounter = (counter: { count: number }): unknown => setContext(CHART_COUNTER, counter);
export const getChartCounter = (): { count: number } | undefined => getContext(CHART_COUNTER);
