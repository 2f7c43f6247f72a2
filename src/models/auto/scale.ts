/** A way of measuring values, and its inverse. */
export interface Scale {
  forward(value: number): number;
  back(value: number): number;
}

export const PLAIN: Scale = { forward: (value) => value, back: (value) => value };

/** Logarithms, if every value is positive. Later values may not be, so they are held above a floor. */
export function logScaleFor(values: Float64Array): Scale | null {
  const least = values.reduce((a, b) => Math.min(a, b));
  if (least <= 0) return null;
  return {
    forward: (value) => Math.log(Math.max(value / least, 0.01)),
    back: (value) => least * Math.exp(value),
  };
}
