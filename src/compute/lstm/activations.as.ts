// The LSTM's two curves, four values at a time and accurate to float32's last digit or two.

function horner(sum: v128, x: v128, coefficient: f32): v128 {
  return f32x4.add(f32x4.mul(sum, x), f32x4.splat(coefficient));
}

/** Maps each of `count` vectors x to height / (1 + e^(−height·x)) + floor. */
function logistic(source: usize, target: usize, count: usize, height: f32, floor: f32): void {
  const toPowerOfTwo = f32x4.splat(-height * Mathf.LOG2E);
  for (let at: usize = 0; at < 16 * count; at += 16) {
    const unbounded = f32x4.mul(v128.load(source + at), toPowerOfTwo);
    const power = f32x4.pmin(f32x4.pmax(unbounded, f32x4.splat(-40)), f32x4.splat(40));
    // 2^power = 2^whole × e^rest: the first goes straight into the exponent's bits, the second is a Taylor series.
    const whole = f32x4.nearest(power);
    const rest = f32x4.mul(f32x4.sub(power, whole), f32x4.splat(Mathf.LN2));
    const twoToWhole = i32x4.shl(f32x4.add(whole, f32x4.splat(8388608 + 127)), 23);
    let series = horner(f32x4.splat(1.0 / 720), rest, 1.0 / 120);
    series = horner(horner(horner(series, rest, 1.0 / 24), rest, 1.0 / 6), rest, 0.5);
    series = horner(horner(series, rest, 1), rest, 1);
    const curve = f32x4.div(f32x4.splat(height), horner(series, twoToWhole, 1));
    v128.store(target + at, f32x4.add(curve, f32x4.splat(floor)));
  }
}

export function sigmoid(source: usize, target: usize, count: usize): void {
  logistic(source, target, count, 1, 0);
}

export function tanh(source: usize, target: usize, count: usize): void {
  logistic(source, target, count, 2, -1);
}
