const encoder = new TextEncoder();

const rotate = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by));

/** MurmurHash3 of a word's UTF-8 bytes, signed and with seed 0: the hash that scikit-learn sorts words by. */
export function murmurHash(word: string): number {
  const bytes = encoder.encode(word);
  let hash = 0;
  for (let at = 0; at < bytes.length; at += 4) {
    // Bytes past the end read as 0.
    const block = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    hash ^= Math.imul(rotate(Math.imul(block, 0xcc9e2d51), 15), 0x1b873593);
    if (at + 4 <= bytes.length) hash = (Math.imul(rotate(hash, 13), 5) + 0xe6546b64) | 0;
  }
  hash ^= bytes.length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
