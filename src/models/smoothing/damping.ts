/** The values of φ that a damped trend tries. Below 0.8 the trend dies at once; above 0.98 it is Holt's. */
export const DAMPING_VALUES: readonly number[] = [0.8, 0.85, 0.9, 0.95, 0.98];
