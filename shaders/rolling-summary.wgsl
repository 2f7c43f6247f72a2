// Shared by both rolling kernels: a summary of some rows, and how two summaries become one.
// Summaries are only ever merged, never subtracted, so a spike that has left a window leaves no trace in it.

struct Summary {
  count: f32,
  // Measured from an anchor row inside the window, so that float32 spends its digits on the wiggles, not the level.
  mean: f32,
  // The sum of squared distances from the mean.
  squares: f32,
  signs: f32,
  // Where the extremes are, so that the CPU can look up their exact values.
  lowest: u32,
  highest: u32,
}

// Column after column. A float64 arrives as two float32s: its rounded value and what the rounding lost.
@group(0) @binding(0) var<storage, read> values: array<vec2f>;
// Level L of a column summarises its rows in blocks of 2^L, each anchored at its own first row.
@group(0) @binding(1) var<storage, read_write> pyramid: array<Summary>;

fn nodeIndex(rows: u32, column: u32, level: u32, block: u32) -> u32 {
  return column * rows + rows - (rows >> (level - 1)) + block;
}

// values[cell] − values[anchor]. The clamp never bites: it stops a compiler from regrouping the sum.
fn gap(cell: u32, anchor: u32) -> f32 {
  let parts = values[cell] - values[anchor];
  return clamp(parts.x, -1e30, 1e30) + parts.y;
}

fn isBelow(left: u32, right: u32) -> bool {
  let a = values[left];
  let b = values[right];
  return a.x < b.x || (a.x == b.x && a.y < b.y);
}

fn summariseOne(cell: u32, anchor: u32) -> Summary {
  return Summary(1, gap(cell, anchor), 0, sign(values[cell].x), cell, cell);
}

// The 2^level rows from `row` on, which must be a multiple of that number.
fn summariseBlock(rows: u32, column: u32, level: u32, row: u32, anchor: u32) -> Summary {
  let cell = column * rows + row;
  if (level == 0) {
    return summariseOne(cell, anchor);
  }
  var block = pyramid[nodeIndex(rows, column, level, row >> level)];
  block.mean += gap(cell, anchor);
  return block;
}

// Chan, Golub and LeVeque's update.
fn merge(a: Summary, b: Summary) -> Summary {
  let count = a.count + b.count;
  let apart = b.mean - a.mean;
  let shift = apart * (b.count / count);
  return Summary(
    count,
    a.mean + shift,
    a.squares + b.squares + apart * shift * a.count,
    a.signs + b.signs,
    select(a.lowest, b.lowest, isBelow(b.lowest, a.lowest)),
    select(a.highest, b.highest, isBelow(a.highest, b.highest)),
  );
}
