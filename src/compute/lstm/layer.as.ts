// The fused LSTM layer in WebAssembly SIMD: the CPU's twin of shaders/lstm-*.wgsl, with the same layouts.
// Four sequences go through together, one to each lane. A "slope" is the loss's derivative with respect to something.
import { sigmoid, tanh } from './activations.as';
import { addOuterProducts, multiply, pack, PANEL } from './products.as';

let sequences: usize, steps: usize, inputs: usize, units: usize;
/** Vectors in a step's joined row (inputs, previous output, 1), in its gates, and in its trace (both, and the cell). */
let joined: usize, gates: usize, traced: usize;
let free: usize;

/** Starts a call: sets the layer's size and forgets every earlier allocation. */
export function begin(sequenceCount: usize, stepCount: usize, inputCount: usize, unitCount: usize): void {
  sequences = sequenceCount;
  steps = stepCount;
  inputs = inputCount;
  units = unitCount;
  joined = inputs + units + 1;
  gates = 4 * units;
  traced = joined + gates + units;
  free = __heap_base;
}

/** Room for `floats` numbers, with a panel to spare for the products that overrun. */
export function allocate(floats: usize): usize {
  const start = (free + 63) & ~63;
  free = start + 4 * floats + 16 * PANEL;
  const missingPages = <i32>(free >> 16) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
  return start;
}

/** Reads one step of four sequences from a [sequence, step, width] array. Spare lanes get 0. */
function gather(array: usize, first: usize, step: usize, width: usize, vectors: usize): void {
  if (first + 4 > sequences) memory.fill(vectors, 0, 16 * width);
  for (let lane: usize = 0; lane < min(4, sequences - first); lane++) {
    const row = array + 4 * width * ((first + lane) * steps + step);
    for (let at: usize = 0; at < width; at++) store<f32>(vectors + 16 * at + 4 * lane, load<f32>(row + 4 * at));
  }
}

function scatter(vectors: usize, first: usize, step: usize, width: usize, array: usize): void {
  for (let lane: usize = 0; lane < min(4, sequences - first); lane++) {
    const row = array + 4 * width * ((first + lane) * steps + step);
    for (let at: usize = 0; at < width; at++) store<f32>(row + 4 * at, load<f32>(vectors + 16 * at + 4 * lane));
  }
}

/** Turns a step's weighted sums into gates, in place, then moves the cell on and writes the output. */
function openGates(admit: usize, previousCell: usize, output: usize): void {
  const size: usize = 16 * units;
  const keep = admit + size;
  const candidate = keep + size;
  const emit = candidate + size;
  const cell = emit + size;
  sigmoid(admit, admit, 2 * units);
  tanh(candidate, candidate, units);
  sigmoid(emit, emit, units);
  for (let at: usize = 0; at < size; at += 16) {
    const kept = f32x4.mul(v128.load(keep + at), v128.load(previousCell + at));
    v128.store(cell + at, f32x4.add(kept, f32x4.mul(v128.load(admit + at), v128.load(candidate + at))));
  }
  tanh(cell, output, units);
  for (let at: usize = 0; at < size; at += 16) {
    v128.store(output + at, f32x4.mul(v128.load(emit + at), v128.load(output + at)));
  }
}

function zeros(floats: usize): usize {
  const start = allocate(floats);
  memory.fill(start, 0, 4 * floats);
  return start;
}

export function forward(inputArray: usize, weights: usize, outputArray: usize, trace: usize): void {
  const panels = allocate((gates + PANEL) * joined);
  const emptyCell = zeros(4 * units);
  const output = allocate(4 * units);
  pack(weights, gates, 1, joined, gates, panels);
  for (let first: usize = 0; first < sequences; first += 4) {
    memory.fill(output, 0, 16 * units);
    for (let step: usize = 0; step < steps; step++, trace += 16 * traced) {
      gather(inputArray, first, step, inputs, trace);
      memory.copy(trace + 16 * inputs, output, 16 * units);
      v128.store(trace + 16 * (joined - 1), f32x4.splat(1));
      multiply(panels, gates, joined, trace, trace + 16 * joined);
      openGates(trace + 16 * joined, step ? trace - 16 * units : emptyCell, output);
      scatter(output, first, step, units, outputArray);
    }
  }
}

function sigmoidSlope(slope: v128, value: v128): v128 {
  return f32x4.mul(slope, f32x4.mul(value, f32x4.sub(f32x4.splat(1), value)));
}

function tanhSlope(slope: v128, value: v128): v128 {
  return f32x4.mul(slope, f32x4.sub(f32x4.splat(1), f32x4.mul(value, value)));
}

/** The reverse of `openGates`. `cellSlopes` comes in from the next step and goes out to the previous one. */
function slopeGates(
  opened: usize,
  previousCell: usize,
  given: usize,
  fromNext: usize,
  cellSlopes: usize,
  slopes: usize,
): void {
  const size: usize = 16 * units;
  tanh(opened + 4 * size, slopes, units);
  for (let at: usize = 0; at < size; at += 16) {
    const admit = v128.load(opened + at);
    const keep = v128.load(opened + size + at);
    const candidate = v128.load(opened + 2 * size + at);
    const emit = v128.load(opened + 3 * size + at);
    const squashed = v128.load(slopes + at);
    const outputSlope = f32x4.add(v128.load(given + at), v128.load(fromNext + at));
    const cellSlope = f32x4.add(tanhSlope(f32x4.mul(outputSlope, emit), squashed), v128.load(cellSlopes + at));
    v128.store(cellSlopes + at, f32x4.mul(cellSlope, keep));
    v128.store(slopes + at, sigmoidSlope(f32x4.mul(cellSlope, candidate), admit));
    v128.store(slopes + size + at, sigmoidSlope(f32x4.mul(cellSlope, v128.load(previousCell + at)), keep));
    v128.store(slopes + 2 * size + at, tanhSlope(f32x4.mul(cellSlope, admit), candidate));
    v128.store(slopes + 3 * size + at, sigmoidSlope(f32x4.mul(outputSlope, squashed), emit));
  }
}

export function backward(
  outputSlopes: usize,
  weights: usize,
  trace: usize,
  inputSlopes: usize,
  weightSlopes: usize,
): void {
  const panels = allocate((joined + PANEL) * gates);
  const emptyCell = zeros(4 * units);
  const given = allocate(4 * units);
  const cellSlopes = allocate(4 * units);
  const joinedSlopes = allocate(4 * joined);
  const gateSlopes = allocate(4 * steps * gates);
  const sums = zeros((joined + 1) * gates);
  pack(weights, joined - 1, gates, gates, 1, panels);
  for (let first: usize = 0; first < sequences; first += 4, trace += 16 * traced * steps) {
    memory.fill(cellSlopes, 0, 16 * units);
    memory.fill(joinedSlopes, 0, 16 * joined);
    for (let left = steps; left > 0; left--) {
      const step = left - 1;
      const start = trace + 16 * traced * step;
      const slopes = gateSlopes + 16 * gates * step;
      const previousCell = step ? start - 16 * units : emptyCell;
      gather(outputSlopes, first, step, units, given);
      slopeGates(start + 16 * joined, previousCell, given, joinedSlopes + 16 * inputs, cellSlopes, slopes);
      multiply(panels, joined - 1, gates, slopes, joinedSlopes);
      scatter(joinedSlopes, first, step, inputs, inputSlopes);
    }
    addOuterProducts(trace, traced, joined, gateSlopes, gates, steps, sums);
  }
  memory.copy(weightSlopes, sums, 4 * joined * gates);
}
