// The recurrence of shaders/smoothing.wgsl in WebAssembly SIMD, four candidates to a vector.
//
// Each step waits for the one before it, so a lone vector leaves the processor idle. A pack of up to 16 vectors takes
// a few rows at a time instead: the vectors are independent, and the processor overlaps them.

const SES = 0;
const HOLT = 1;
const DAMPED = 2;
const ADDITIVE = 3;
const MULTIPLICATIVE = 4;

const SMAPE = 0;
const RMSE = 1;
const MAE = 2;

export const PACK = 64;
export const BLOCK = 256;
const ROWS_AT_ONCE = 4;
const ROW_BYTES = 12;
const VECTOR_BYTES = 16;

// Memory: one column of PACK numbers for each of these, then a block of rows, then the seasons.
const COLUMN = 4 * PACK;
export const ALPHA = 0 * COLUMN;
const BETA = 1 * COLUMN;
const GAMMA = 2 * COLUMN;
const PHI = 3 * COLUMN;
const KEEP = 4 * COLUMN;
const TREND_GAIN = 5 * COLUMN;
const GAP = 6 * COLUMN;
const TREND = 7 * COLUMN;
const SUM = 8 * COLUMN;
export const TOTAL = 9 * COLUMN;
export const ROWS = 11 * COLUMN;
export const SEASONS = ROWS + BLOCK * ROW_BYTES;

let packBytes = 0;
let seasonsEnd = 0;
let phase = 0;

/** Starts the candidates whose α, β, γ and φ are in their columns. */
export function begin(candidates: i32, season: i32): void {
  packBytes = ((candidates + 3) / 4) * VECTOR_BYTES;
  seasonsEnd = SEASONS + season * packBytes;
  phase = SEASONS;
  memory.fill(GAP, 0, ROWS - GAP);
  memory.fill(SEASONS, 0, seasonsEnd - SEASONS);
  for (let vector = 0; vector < packBytes; vector += VECTOR_BYTES) {
    const alpha = v128.load(vector, ALPHA);
    v128.store(vector, f32x4.sub(f32x4.splat(1), alpha), KEEP);
    v128.store(vector, f32x4.mul(alpha, v128.load(vector, BETA)), TREND_GAIN);
  }
}

/** Moves the pack through the block of rows in memory, and adds each candidate's losses to its float64 total. */
export function advance(form: i32, metric: i32, rows: i32): void {
  // The last few rows are made up with rows of weight 0.
  const end = ROWS + ((rows + ROWS_AT_ONCE - 1) & -ROWS_AT_ONCE) * ROW_BYTES;
  memory.fill(ROWS + rows * ROW_BYTES, 0, end - ROWS - rows * ROW_BYTES);

  if (metric === SMAPE) Kernel.forMetric(form, SMAPE, end);
  else if (metric === RMSE) Kernel.forMetric(form, RMSE, end);
  else Kernel.forMetric(form, MAE, end);

  for (let at = 0; at < packBytes; at += 4) {
    f64.store(2 * at, f64.load(2 * at, TOTAL) + f32.load(at, SUM), TOTAL);
    f32.store(at, 0, SUM);
  }
}

/** Inlined with constant arguments, one body compiles to fifteen loops with no test of form or metric left in them. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- TypeScript allows `@inline` only on methods.
class Kernel {
  @inline static forMetric(form: i32, metric: i32, end: i32): void {
    if (form === SES) Kernel.run(SES, metric, end);
    else if (form === HOLT) Kernel.run(HOLT, metric, end);
    else if (form === DAMPED) Kernel.run(DAMPED, metric, end);
    else if (form === ADDITIVE) Kernel.run(ADDITIVE, metric, end);
    else Kernel.run(MULTIPLICATIVE, metric, end);
  }

  @inline static run(form: i32, metric: i32, end: i32): void {
    const bytes = packBytes;
    const lastPhase = seasonsEnd - bytes;
    for (let rows = ROWS; rows < end; rows += ROWS_AT_ONCE * ROW_BYTES) {
      const firstPhase = phase;
      let nextPhase = firstPhase;
      for (let vector = 0; vector < bytes; vector += VECTOR_BYTES) {
        const keep = v128.load(vector, KEEP);
        const alpha = v128.load(vector, ALPHA);
        const trendGain = v128.load(vector, TREND_GAIN);
        const gamma = v128.load(vector, GAMMA);
        const phi = v128.load(vector, PHI);
        let gap = v128.load(vector, GAP);
        let trend = v128.load(vector, TREND);
        let sum = v128.load(vector, SUM);
        nextPhase = firstPhase;

        for (let offset = 0; offset < ROWS_AT_ONCE * ROW_BYTES; offset += ROW_BYTES) {
          const row = rows + offset;
          const actual = v128.load32_splat(row, 4);
          if (form === DAMPED) trend = f32x4.mul(trend, phi);
          gap = f32x4.add(gap, v128.load32_splat(row));
          if (form !== SES) gap = f32x4.sub(gap, trend);

          let error = gap;
          let surprise = gap;
          if (form < ADDITIVE) {
            gap = f32x4.mul(gap, keep);
          } else {
            const season = v128.load(nextPhase + vector);
            error = f32x4.sub(gap, form === ADDITIVE ? season : f32x4.mul(season, f32x4.sub(actual, gap)));
            surprise = form === ADDITIVE ? error : f32x4.div(error, f32x4.add(f32x4.splat(1), season));
            gap = f32x4.sub(gap, f32x4.mul(alpha, surprise));
            const seen = form === ADDITIVE ? gap : f32x4.div(gap, f32x4.sub(actual, gap));
            v128.store(nextPhase + vector, f32x4.add(season, f32x4.mul(gamma, f32x4.sub(seen, season))));
            nextPhase = nextPhase === lastPhase ? SEASONS : nextPhase + bytes;
          }
          if (form !== SES) trend = f32x4.add(trend, f32x4.mul(trendGain, surprise));
          sum = f32x4.add(sum, Kernel.loss(metric, error, actual, v128.load32_splat(row, 8)));
        }

        v128.store(vector, gap, GAP);
        if (form !== SES) v128.store(vector, trend, TREND);
        v128.store(vector, sum, SUM);
      }
      phase = nextPhase;
    }
  }

  @inline static loss(metric: i32, error: v128, actual: v128, weight: v128): v128 {
    if (metric === SMAPE) {
      // |y| + |f| is the larger of |y + f| and |y − f|, so the ratio is |error / (y + f)| capped at 1, or at a gap's 0.
      // Positive floats sort as integers do, and the integer minimum is one instruction that also caps infinity.
      return i32x4.min_s(f32x4.abs(f32x4.div(error, f32x4.sub(f32x4.add(actual, actual), error))), weight);
    }
    const weighted = f32x4.mul(error, weight);
    return metric === RMSE ? f32x4.mul(weighted, weighted) : f32x4.abs(weighted);
  }
}
