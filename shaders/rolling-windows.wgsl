// Rolling statistics for every column and window at once. Follows rolling-summary.wgsl.
// A thread takes a short run of neighbouring windows. They share a core, which it reads from the pyramid in
// about log(window) steps; each window is that core with a few rows before it and a few after.

struct Slice {
  rows: u32,
  column: u32,
  window: u32,
  // Windows to a thread: no more than LONGEST_RUN, or than the window has rows.
  run: u32,
  // The windows that end at rows `start` to `end − 1`.
  start: u32,
  end: u32,
  // Where each statistic goes in `results`, or −1 if it is not wanted.
  offsets: array<i32, 7>,
}

const LONGEST_RUN = 16;
override WORKGROUP_SIZE: u32;

@group(0) @binding(2) var<storage, read> slices: array<Slice>;
@group(0) @binding(3) var<storage, read_write> results: array<f32>;

// Rows `start` to `end − 1`, in the largest blocks that fit.
fn summariseRange(slice: Slice, start: u32, end: u32, anchor: u32) -> Summary {
  var total = Summary(0, 0, 0, 0, anchor, anchor);
  for (var row = start; row < end;) {
    let level = min(countTrailingZeros(row), firstLeadingBit(end - row));
    total = merge(total, summariseBlock(slice.rows, slice.column, level, row, anchor));
    row += 1u << level;
  }
  return total;
}

fn put(offset: i32, index: u32, value: f32) {
  if (offset >= 0) {
    results[u32(offset) + index] = value;
  }
}

fn report(slice: Slice, row: u32, window: Summary, anchor: u32) {
  let origin = slice.column * slice.rows;
  let index = row - slice.start;
  let aboveMean = gap(origin + row, anchor) - window.mean;
  let variance = window.squares / (window.count - 1);
  let deviation = select(0, sqrt(max(variance, 1e-37)), variance > 0);
  put(slice.offsets[0], index, aboveMean);
  put(slice.offsets[1], index, variance);
  put(slice.offsets[2], index, deviation);
  put(slice.offsets[3], index, select(0, aboveMean / max(deviation, 1e-19), variance > 0));
  put(slice.offsets[4], index, f32(window.lowest - origin));
  put(slice.offsets[5], index, f32(window.highest - origin));
  put(slice.offsets[6], index, window.signs);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let slice = slices[id.y];
  let first = slice.start + id.x * slice.run;
  if (first >= slice.end) {
    return;
  }
  // The first window's last row is in all the run's windows, and is in no window's future.
  let origin = slice.column * slice.rows;
  let anchor = origin + first;
  let coreStart = first + slice.run - slice.window;

  // tails[n] is the core and the n rows before it.
  var tails: array<Summary, LONGEST_RUN>;
  tails[0] = summariseRange(slice, coreStart, first + 1, anchor);
  for (var back = 1u; back < slice.run; back++) {
    tails[back] = merge(tails[back - 1], summariseOne(origin + coreStart - back, anchor));
  }

  report(slice, first, tails[slice.run - 1], anchor);
  var head = Summary(0, 0, 0, 0, anchor, anchor);
  for (var ahead = 1u; ahead < min(slice.run, slice.end - first); ahead++) {
    head = merge(head, summariseOne(anchor + ahead, anchor));
    report(slice, first + ahead, merge(tails[slice.run - 1 - ahead], head), anchor);
  }
}
