// Finds the best candidate in each cell of the error surface, so that only a picture's worth of numbers is read back.
// A line is the candidates that share an α. A cell covers a stretch of a few neighbouring lines.

struct Tile {
  firstCandidate: u32,
  endCandidate: u32,
  firstCell: u32,
  cells: u32,
  lineLength: u32,
  cellLines: u32,
  cellLength: u32,
  cellsPerColumn: u32,
}

struct Best { total: u32, candidate: u32 }

// Totals are read as integers. Positive floats sort as their bits do, and one that diverged sorts last,
// whereas WGSL promises nothing about comparing infinities.
const DIVERGED = 0x7f800000u;
const NOT_SCORED = 0x7fc00000u;

@group(0) @binding(0) var<uniform> tile: Tile;
@group(0) @binding(1) var<storage> totals: array<u32>;
@group(0) @binding(2) var<storage, read_write> bests: array<Best>;

@compute @workgroup_size(64)
fn lowest(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= tile.cells) { return; }

  let cell = tile.firstCell + id.x;
  let firstLine = (cell / tile.cellsPerColumn) * tile.cellLines;
  let offset = (cell % tile.cellsPerColumn) * tile.cellLength;
  let length = min(tile.cellLength, tile.lineLength - offset);

  var best = Best(NOT_SCORED, 0);
  for (var line = firstLine; line < firstLine + tile.cellLines; line++) {
    let start = line * tile.lineLength + offset;
    let end = min(start + length, tile.endCandidate);
    for (var candidate = max(start, tile.firstCandidate); candidate < end; candidate++) {
      let total = min(totals[candidate - tile.firstCandidate], DIVERGED);
      // Strictly lower, so a tie goes to the smallest α, then β.
      if (total < best.total) { best = Best(total, candidate); }
    }
  }
  bests[id.x] = best;
}
