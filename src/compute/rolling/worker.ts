// Speaks the pool's protocol, but hands its results over instead of copying them: they run to hundreds of megabytes.
import { rollOne } from './cpu';
import type { RollingTask } from './threads';

let values: Float64Array;

self.onmessage = ({ data }: MessageEvent<{ shared?: { values: Float64Array }; task: RollingTask }>) => {
  values = data.shared?.values ?? values;
  const result = rollOne({ values, ...data.task });
  self.postMessage({ result }, { transfer: Object.values(result).map((column) => column.buffer) });
};
