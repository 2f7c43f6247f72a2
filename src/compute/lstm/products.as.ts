// Matrix products for the LSTM. Every vector holds one value of four sequences.

/** Rows multiplied at once: eight running sums hide the adder's latency and still fit in registers. */
export const PANEL: usize = 8;

/** Copies a matrix into panels of eight rows, in the order that `multiply` reads them. */
export function pack(matrix: usize, rows: usize, rowStride: usize, depth: usize, stride: usize, panels: usize): void {
  for (let first: usize = 0; first < rows; first += PANEL) {
    for (let column: usize = 0; column < depth; column++) {
      for (let row = first; row < first + PANEL; row++, panels += 4) {
        store<f32>(panels, row < rows ? load<f32>(matrix + 4 * (row * rowStride + column * stride)) : 0);
      }
    }
  }
}

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

/** result = matrix × vectors. It writes whole panels, so `result` needs room for up to seven more rows. */
export function multiply(panels: usize, rows: usize, depth: usize, vectors: usize, result: usize): void {
  const end = vectors + 16 * depth;
  for (let first: usize = 0; first < rows; first += PANEL, result += 16 * PANEL) {
    let sum0 = f32x4.splat(0);
    let sum1 = f32x4.splat(0);
    let sum2 = f32x4.splat(0);
    let sum3 = f32x4.splat(0);
    let sum4 = f32x4.splat(0);
    let sum5 = f32x4.splat(0);
    let sum6 = f32x4.splat(0);
    let sum7 = f32x4.splat(0);
    for (let at = vectors; at < end; at += 16, panels += 4 * PANEL) {
      const vector = v128.load(at);
      sum0 = addProduct(sum0, vector, v128.load32_splat(panels, 0));
      sum1 = addProduct(sum1, vector, v128.load32_splat(panels, 4));
      sum2 = addProduct(sum2, vector, v128.load32_splat(panels, 8));
      sum3 = addProduct(sum3, vector, v128.load32_splat(panels, 12));
      sum4 = addProduct(sum4, vector, v128.load32_splat(panels, 16));
      sum5 = addProduct(sum5, vector, v128.load32_splat(panels, 20));
      sum6 = addProduct(sum6, vector, v128.load32_splat(panels, 24));
      sum7 = addProduct(sum7, vector, v128.load32_splat(panels, 28));
    }
    v128.store(result, sum0, 0);
    v128.store(result, sum1, 16);
    v128.store(result, sum2, 32);
    v128.store(result, sum3, 48);
    v128.store(result, sum4, 64);
    v128.store(result, sum5, 80);
    v128.store(result, sum6, 96);
    v128.store(result, sum7, 112);
  }
}

/** The sum of each vector's lanes, as one vector. */
function laneSums(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = f32x4.add(f32x4.shuffle(a, b, 0, 1, 4, 5), f32x4.shuffle(a, b, 2, 3, 6, 7));
  const cd = f32x4.add(f32x4.shuffle(c, d, 0, 1, 4, 5), f32x4.shuffle(c, d, 2, 3, 6, 7));
  return f32x4.add(f32x4.shuffle(ab, cd, 0, 2, 4, 6), f32x4.shuffle(ab, cd, 1, 3, 5, 7));
}

/**
 * result[row, column] += the sum over `count` moments and four lanes of left[moment, row] × right[moment, column].
 * Rows go in pairs, so an odd `rows` reads and writes one more. `columns` is a multiple of four.
 */
export function addOuterProducts(
  left: usize,
  leftStride: usize,
  rows: usize,
  right: usize,
  columns: usize,
  count: usize,
  result: usize,
): void {
  for (let column: usize = 0; column < columns; column += 4) {
    for (let row: usize = 0; row < rows; row += 2) {
      let upper0 = f32x4.splat(0);
      let upper1 = f32x4.splat(0);
      let upper2 = f32x4.splat(0);
      let upper3 = f32x4.splat(0);
      let lower0 = f32x4.splat(0);
      let lower1 = f32x4.splat(0);
      let lower2 = f32x4.splat(0);
      let lower3 = f32x4.splat(0);
      let leftAt = left + 16 * row;
      let rightAt = right + 16 * column;
      for (let moment: usize = 0; moment < count; moment++, leftAt += 16 * leftStride, rightAt += 16 * columns) {
        const upper = v128.load(leftAt);
        const lower = v128.load(leftAt, 16);
        const right0 = v128.load(rightAt, 0);
        upper0 = addProduct(upper0, upper, right0);
        lower0 = addProduct(lower0, lower, right0);
        const right1 = v128.load(rightAt, 16);
        upper1 = addProduct(upper1, upper, right1);
        lower1 = addProduct(lower1, lower, right1);
        const right2 = v128.load(rightAt, 32);
        upper2 = addProduct(upper2, upper, right2);
        lower2 = addProduct(lower2, lower, right2);
        const right3 = v128.load(rightAt, 48);
        upper3 = addProduct(upper3, upper, right3);
        lower3 = addProduct(lower3, lower, right3);
      }
      const upperAt = result + 4 * (row * columns + column);
      const lowerAt = upperAt + 4 * columns;
      v128.store(upperAt, f32x4.add(v128.load(upperAt), laneSums(upper0, upper1, upper2, upper3)));
      v128.store(lowerAt, f32x4.add(v128.load(lowerAt), laneSums(lower0, lower1, lower2, lower3)));
    }
  }
}
