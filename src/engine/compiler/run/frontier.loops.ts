// Finds the edges that a superstep with few active vertices has to look at. Clusters are marked in a set of bits and
// read back in order, which is the order of the folds, at less cost than sorting them.
import { bitCount, type int, larger, smaller } from '../../wasm/dialect.ts';

export function clearMarks(marks: Uint8Array, positions: Int32Array, count: int): void {
  for (let i = 0; i < count; i++) marks[positions[i]] = 0;
}

/** `found` needs one place to spare. Returns how many there are. */
export function listMarked(marks: Uint8Array, count: int, found: Int32Array): int {
  let length = 0;
  for (let i = 0; i < count; i++) {
    found[length] = i;
    length += marks[i];
  }
  return length;
}

export function areEqualMarks(a: Uint8Array, b: Uint8Array, count: int): int {
  let differences = 0;
  for (let i = 0; i < count; i++) differences |= a[i] ^ b[i];
  return differences === 0 ? 1 : 0;
}

/** `next` has where each destination's list starts, and ends up at where it ends. */
export function listIncomingClusters(
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  next: Int32Array,
  clusters: Int32Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) {
      const at = next[dst[edge]];
      next[dst[edge]] = at + 1;
      clusters[at] = c;
    }
  }
}

/** `span` has the first and the last word of `bits` that is not zero. */
function markCluster(cluster: int, bits: Int32Array, span: Int32Array): void {
  const word = cluster >> 5;
  bits[word] |= 1 << (cluster & 31);
  span[0] = smaller(span[0], word);
  span[1] = larger(span[1], word);
}

export function markOutgoing(
  active: Int32Array,
  count: int,
  clusterOf: Int32Array,
  bits: Int32Array,
  span: Int32Array,
): void {
  for (let i = 0; i < count; i++) if (clusterOf[active[i]] >= 0) markCluster(clusterOf[active[i]], bits, span);
}

export function markIncoming(
  active: Int32Array,
  count: int,
  firsts: Int32Array,
  clusters: Int32Array,
  bits: Int32Array,
  span: Int32Array,
): void {
  for (let i = 0; i < count; i++) {
    for (let at = firsts[active[i]], end = firsts[active[i] + 1]; at < end; at++) markCluster(clusters[at], bits, span);
  }
}

/** Writes the marked clusters as ranges, clears the marks, and returns how many there were. */
export function listMarkedClusters(
  bits: Int32Array,
  span: Int32Array,
  clusterSource: Int32Array,
  clusterStart: Int32Array,
  sources: Int32Array,
  starts: Int32Array,
  ends: Int32Array,
): int {
  let length = 0;
  for (let word = span[0], last = span[1]; word <= last; word++) {
    for (let left = bits[word]; left !== 0; left &= left - 1) {
      const cluster = (word << 5) + bitCount(~left & (left - 1));
      sources[length] = clusterSource[cluster];
      starts[length] = clusterStart[cluster];
      ends[length++] = clusterStart[cluster + 1];
    }
    bits[word] = 0;
  }
  span[0] = 0x7fffffff;
  span[1] = -1;
  return length;
}
