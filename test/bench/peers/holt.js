// The Holt grid of search.bench.js as others would write it in JavaScript. Both run in the page.

/** The loop that anyone would write first. */
export function plainLoop({ values, grid }) {
  const y = Float64Array.from(values);
  const smape = (alpha, beta) => {
    let [level, trend, total] = [y[0], 0, 0];
    for (let t = 1; t < y.length; t++) {
      const forecast = level + trend;
      total += Math.abs(y[t] - forecast) / (Math.abs(y[t]) + Math.abs(forecast));
      const previous = level;
      level = alpha * y[t] + (1 - alpha) * forecast;
      trend = beta * (level - previous) + (1 - beta) * trend;
    }
    return (200 * total) / y.length;
  };
  const started = performance.now();
  let score = Infinity;
  for (const alpha of grid) for (const beta of grid) score = Math.min(score, smape(alpha, beta));
  return { ms: performance.now() - started, score };
}

/** One α in twenty, scaled up. zodiac-ts assigns to undeclared variables, so it is loaded as a classic script. */
export function zodiac({ values, grid }) {
  const alphas = grid.filter((_, i) => i % 20 === 0);
  const started = performance.now();
  let lowest = Infinity;
  for (const alpha of alphas) {
    for (const beta of grid) {
      const forecasts = new globalThis.module.exports.HoltSmoothing(values, alpha, beta).predict(1);
      let total = 0;
      for (let t = 1; t < values.length; t++) {
        total += Math.abs(values[t] - forecasts[t]) / (Math.abs(values[t]) + Math.abs(forecasts[t]));
      }
      lowest = Math.min(lowest, total);
    }
  }
  return { ms: ((performance.now() - started) * grid.length) / alphas.length, lowest };
}
