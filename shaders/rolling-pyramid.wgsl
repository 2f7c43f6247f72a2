// Builds one level of the pyramid from the level below, for every column. Follows rolling-summary.wgsl.

struct Level {
  rows: u32,
  level: u32,
}

override WORKGROUP_SIZE: u32;

@group(0) @binding(2) var<storage, read> task: Level;

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let block = id.x;
  let column = id.y;
  if (block >= task.rows >> task.level) {
    return;
  }
  let below = task.level - 1;
  let row = block << task.level;
  let anchor = column * task.rows + row;
  pyramid[nodeIndex(task.rows, column, task.level, block)] = merge(
    summariseBlock(task.rows, column, below, row, anchor),
    summariseBlock(task.rows, column, below, row + (1u << below), anchor),
  );
}
