// Ehlers's measure of the dominant cycle (Rocket Science for Traders, 2001), started as TA-Lib starts it.

/** A weighted mean of four rows, the latest heaviest. */
function smoothedAt(values: Float64Array, row: number): number {
  return (4 * values[row] + 3 * values[row - 1] + 2 * values[row - 2] + values[row - 3]) / 10;
}

/** Shifts a wave by a quarter of its cycle. */
function quarterTurn(values: Float64Array, row: number): number {
  return 0.0962 * (values[row] - values[row - 6]) + 0.5769 * (values[row - 2] - values[row - 4]);
}

function periodsFrom(close: Float64Array, start: number): Float64Array {
  const [smooth, wave, turned, periods] = [0, 1, 2, 3].map(() => new Float64Array(close.length));
  let [inPhase, quadrature, real, imaginary, period] = [0, 0, 0, 0, 0];
  for (let row = start; row < close.length; row++) {
    const gain = 0.075 * period + 0.54;
    smooth[row] = smoothedAt(close, row);
    wave[row] = gain * quarterTurn(smooth, row);
    turned[row] = gain * quarterTurn(wave, row);
    const nextInPhase = 0.2 * (wave[row - 3] - gain * quarterTurn(turned, row)) + 0.8 * inPhase;
    const nextQuadrature = 0.2 * (turned[row] + gain * quarterTurn(wave, row - 3)) + 0.8 * quadrature;
    // The angle that the phase moved through in this step gives the length of a whole turn.
    real = 0.2 * (nextInPhase * inPhase + nextQuadrature * quadrature) + 0.8 * real;
    imaginary = 0.2 * (nextInPhase * quadrature - nextQuadrature * inPhase) + 0.8 * imaginary;
    inPhase = nextInPhase;
    quadrature = nextQuadrature;
    const measured = real !== 0 && imaginary !== 0 ? (2 * Math.PI) / Math.atan(imaginary / real) : period;
    const near = Math.max(0.67 * period, Math.min(1.5 * period, measured));
    period = 0.2 * Math.max(6, Math.min(50, near)) + 0.8 * period;
    periods[row] = 0.33 * period + 0.67 * periods[row - 1];
  }
  return periods;
}

export function cyclePeriod(close: Float64Array): Float64Array {
  return periodsFrom(close, 12);
}

/** The mean over one cycle, which cancels the cycle and leaves the trend. */
export function trendline(close: Float64Array): Float64Array {
  const cycleMeans = periodsFrom(close, 37).map((period, row) => {
    const length = Math.round(period);
    let sum = 0;
    for (let back = 0; back < length; back++) sum += close[row - back];
    return length > 0 ? sum / length : 0;
  });
  return cycleMeans.map((_, row) => smoothedAt(cycleMeans, row));
}
