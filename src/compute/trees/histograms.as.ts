// The inner loops of the tree grower (histograms.ts describes them). A bin's sum and count share one vector, so
// adding a row to a bin is one load, one add and one store.

const PAIR: usize = 16;
const CLEAR_WIN: f64 = 1 + 1e-12;

let cells: usize = 0;
let pairs: usize = 0;
let order: usize = 0;
let features: usize = 0;
let split: usize = 0;
let rowCount: usize = 0;
let width: usize = 0;

/** Takes the address of each array, and the shape of the matrix. */
export function arrange(
  cellsAt: usize,
  pairsAt: usize,
  orderAt: usize,
  featuresAt: usize,
  splitAt: usize,
  rows: usize,
  bins: usize,
): void {
  cells = cellsAt;
  pairs = pairsAt;
  order = orderAt;
  features = featuresAt;
  split = splitAt;
  rowCount = rows;
  width = bins * PAIR;
}

function columnAt(place: usize): usize {
  return cells + <usize>load<i32>(features + 4 * place) * rowCount;
}

function addToBin(histogram: usize, cell: usize, pair: v128): void {
  const at = histogram + <usize>load<u8>(cell) * PAIR;
  v128.store(at, f64x2.add(v128.load(at), pair));
}

/** Four features share each read of a row, and their bins stay in the nearest cache. */
function fillFour(histogram: usize, place: usize, from: usize, to: usize): void {
  const columnA = columnAt(place);
  const columnB = columnAt(place + 1);
  const columnC = columnAt(place + 2);
  const columnD = columnAt(place + 3);
  const histogramB = histogram + width;
  const histogramC = histogramB + width;
  const histogramD = histogramC + width;
  const pairsAt = pairs;
  for (let at = from; at < to; at += 4) {
    const row = <usize>load<i32>(at);
    const pair = v128.load(pairsAt + row * PAIR);
    inline.always(addToBin(histogram, columnA + row, pair));
    inline.always(addToBin(histogramB, columnB + row, pair));
    inline.always(addToBin(histogramC, columnC + row, pair));
    inline.always(addToBin(histogramD, columnD + row, pair));
  }
}

function fillOne(histogram: usize, place: usize, from: usize, to: usize): void {
  const column = columnAt(place);
  for (let at = from; at < to; at += 4) {
    const row = <usize>load<i32>(at);
    inline.always(addToBin(histogram, column + row, v128.load(pairs + row * PAIR)));
  }
}

export function fill(histogram: usize, featureCount: usize, start: usize, end: usize): void {
  memory.fill(histogram, 0, featureCount * width);
  const from = order + 4 * start;
  const to = order + 4 * end;
  let place: usize = 0;
  for (; place + 4 <= featureCount; place += 4) fillFour(histogram + place * width, place, from, to);
  for (; place < featureCount; place++) fillOne(histogram + place * width, place, from, to);
}

export function subtract(histogram: usize, other: usize, featureCount: usize): void {
  const size = featureCount * width;
  for (let at: usize = 0; at < size; at += PAIR) {
    v128.store(histogram + at, f64x2.sub(v128.load(histogram + at), v128.load(other + at)));
  }
}

export function findSplit(histogram: usize, featureCount: usize, sum: f64, count: f64, leafSize: f64): f64 {
  const mean = sum / count;
  let best: f64 = 0;
  for (let place: usize = 0; place < featureCount; place++) {
    const first = histogram + place * width;
    const last = first + width;
    let leftSum: f64 = 0;
    let leftCount: f64 = 0;
    for (let at = first; at < last; at += PAIR) {
      leftSum += load<f64>(at);
      leftCount += load<f64>(at, 8);
      const rightCount = count - leftCount;
      if (rightCount < leafSize) break;
      // The gain is count × excess² / (leftCount × rightCount). Only a new best pays for the division.
      const excess = leftSum - leftCount * mean;
      if (excess * excess > best * (leftCount * rightCount) && leftCount >= leafSize) {
        best = ((excess * excess) / (leftCount * rightCount)) * CLEAR_WIN;
        store<f64>(split, <f64>place);
        store<f64>(split, <f64>((at - first) / PAIR), 8);
        store<f64>(split, leftSum, 16);
        store<f64>(split, leftCount, 24);
      }
    }
  }
  return best * count;
}
