// The compiled loops of `searches.ts`. In `seen`, `bits` and `next`, a vertex has four words, with one bit for each search.
import { bitCount, type int } from '../../wasm/dialect.ts';

/**
 * One breadth-first search. `hops` is all zeros before, and where `source` reaches gets the hops from it plus 1. Lists those
 * vertices in `queue`, which needs room for one more, and returns how many they are.
 */
export function countHops(
  start: Int32Array,
  neighbors: Int32Array,
  source: int,
  queue: Int32Array,
  hops: Int32Array,
): int {
  queue[0] = source;
  hops[source] = 1;
  let length = 1;
  for (let head = 0; head < length; head++) {
    const further = hops[queue[head]] + 1;
    for (let at = start[queue[head]], end = start[queue[head] + 1]; at < end; at++) {
      const neighbor = neighbors[at];
      if (hops[neighbor] !== 0) continue;
      hops[neighbor] = further;
      queue[length++] = neighbor;
    }
  }
  return length;
}

/** Adds `arrived` searches that took `hops` to the totals of a vertex. */
function addArrivals(totals: Float64Array, vertex: int, arrived: number, hops: number): void {
  const row = 5 * vertex;
  // Adding a number and taking it off again rounds to a multiple of 2^-24, and then of 2^-52.
  const inverse = 1 / hops;
  const coarse = inverse + 268435456 - 268435456;
  const fine = inverse - coarse + 1.5 - 1.5;
  totals[row] += arrived;
  totals[row + 1] += arrived * hops;
  totals[row + 2] += arrived * coarse;
  totals[row + 3] += arrived * fine;
  if (hops > totals[row + 4]) totals[row + 4] = hops;
}

/** Gives what `searchTogether` does, by one search after another. `hops` is all zeros before and after. */
export function searchInTurn(
  start: Int32Array,
  neighbors: Int32Array,
  count: int,
  sources: Int32Array,
  numSources: int,
  totals: Float64Array,
  depths: Int32Array,
  hops: Int32Array,
  queue: Int32Array,
): number {
  let work: number = 0;
  for (let i = 0; i < numSources; i++) {
    const length = countHops(start, neighbors, sources[i], queue, hops);
    depths[i] = hops[queue[length - 1]] - 1;
    // Where most vertices were reached, going through all in order is kinder to the cache than following the queue.
    const isDense = length > count >> 2;
    for (let at = 0, end = isDense ? count : length; at < end; at++) {
      const vertex = isDense ? at : queue[at];
      if (hops[vertex] > 1) addArrivals(totals, vertex, 1, hops[vertex] - 1);
      hops[vertex] = 0;
      work += 1 + start[vertex + 1] - start[vertex];
    }
  }
  return work;
}

/** Hands the bits of the `size` vertices in `frontier` to their neighbours. Lists those that got a new one, and counts them. */
function pushBits(
  start: Int32Array,
  neighbors: Int32Array,
  frontier: Int32Array,
  size: int,
  seen: Int32Array,
  bits: Int32Array,
  next: Int32Array,
  found: Int32Array,
): int {
  let length = 0;
  for (let i = 0; i < size; i++) {
    const u = frontier[i];
    const a = bits[4 * u];
    const b = bits[4 * u + 1];
    const c = bits[4 * u + 2];
    const d = bits[4 * u + 3];
    for (let at = start[u], end = start[u + 1]; at < end; at++) {
      const row = 4 * neighbors[at];
      const newA = a & ~seen[row];
      const newB = b & ~seen[row + 1];
      const newC = c & ~seen[row + 2];
      const newD = d & ~seen[row + 3];
      if ((newA | newB | newC | newD) === 0) continue;
      if ((next[row] | next[row + 1] | next[row + 2] | next[row + 3]) === 0) found[length++] = neighbors[at];
      next[row] |= newA;
      next[row + 1] |= newB;
      next[row + 2] |= newC;
      next[row + 3] |= newD;
    }
  }
  return length;
}

/** The same from the other end: each vertex asks along its in-edges until it has every search that is `alive`. */
function pullBits(
  start: Int32Array,
  neighbors: Int32Array,
  count: int,
  alive: Int32Array,
  seen: Int32Array,
  bits: Int32Array,
  next: Int32Array,
  found: Int32Array,
): int {
  let length = 0;
  for (let v = 0; v < count; v++) {
    const wantedA = alive[0] & ~seen[4 * v];
    const wantedB = alive[1] & ~seen[4 * v + 1];
    const wantedC = alive[2] & ~seen[4 * v + 2];
    const wantedD = alive[3] & ~seen[4 * v + 3];
    let a = wantedA;
    let b = wantedB;
    let c = wantedC;
    let d = wantedD;
    for (let at = start[v], end = start[v + 1]; at < end && (a | b | c | d) !== 0; at++) {
      const row = 4 * neighbors[at];
      a &= ~bits[row];
      b &= ~bits[row + 1];
      c &= ~bits[row + 2];
      d &= ~bits[row + 3];
    }
    if (a === wantedA && b === wantedB && c === wantedC && d === wantedD) continue;
    next[4 * v] = wantedA ^ a;
    next[4 * v + 1] = wantedB ^ b;
    next[4 * v + 2] = wantedC ^ c;
    next[4 * v + 3] = wantedD ^ d;
    found[length++] = v;
  }
  return length;
}

function clearRows(vertices: Int32Array, count: int, words: Int32Array): void {
  for (let i = 0; i < count; i++) {
    const row = 4 * vertices[i];
    words[row] = 0;
    words[row + 1] = 0;
    words[row + 2] = 0;
    words[row + 3] = 0;
  }
}

/** The searches of one word that are no longer among `going` ended at `depth`. */
function noteEnded(word: int, going: int, depth: int, alive: Int32Array, depths: Int32Array): void {
  const ended = alive[word] & ~going;
  alive[word] = going;
  if (ended === 0) return;
  for (let bit = 0; bit < 32; bit++) if (((ended >> bit) & 1) !== 0) depths[32 * word + bit] = depth;
}

/**
 * Searches from up to 128 distinct sources, adds to `totals` what reaches each vertex, and sets the `depths` of the
 * searches. The other arrays are room to work in, and `seen`, `evenBits`, `oddBits` and `alive` are all zeros before and
 * after. Returns about how many vertices and edges it went through.
 */
export function searchTogether(
  start: Int32Array,
  neighbors: Int32Array,
  backStart: Int32Array,
  back: Int32Array,
  count: int,
  sources: Int32Array,
  numSources: int,
  totals: Float64Array,
  depths: Int32Array,
  seen: Int32Array,
  evenBits: Int32Array,
  oddBits: Int32Array,
  evenFrontier: Int32Array,
  oddFrontier: Int32Array,
  visited: Int32Array,
  alive: Int32Array,
): number {
  for (let i = 0; i < numSources; i++) {
    evenFrontier[i] = sources[i];
    evenBits[4 * sources[i] + (i >> 5)] = 1 << (i & 31);
  }
  const pullFrom = (count + start[count] - start[0]) >> 2;
  let work: number = 0;
  let numVisited = 0;
  for (let depth = 0, size = numSources; ; depth++) {
    const isEven = (depth & 1) === 0;
    const bits = isEven ? evenBits : oddBits;
    const frontier = isEven ? evenFrontier : oddFrontier;
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    let numEdges = 0;
    for (let i = 0; i < size; i++) {
      const v = frontier[i];
      const row = 4 * v;
      if ((seen[row] | seen[row + 1] | seen[row + 2] | seen[row + 3]) === 0) visited[numVisited++] = v;
      let arrived: number = 0;
      for (let word = row; word < row + 4; word++) {
        seen[word] |= bits[word];
        arrived += bitCount(bits[word]);
      }
      a |= bits[row];
      b |= bits[row + 1];
      c |= bits[row + 2];
      d |= bits[row + 3];
      numEdges += start[v + 1] - start[v];
      if (depth > 0) addArrivals(totals, v, arrived, depth);
    }
    noteEnded(0, a, depth - 1, alive, depths);
    noteEnded(1, b, depth - 1, alive, depths);
    noteEnded(2, c, depth - 1, alive, depths);
    noteEnded(3, d, depth - 1, alive, depths);
    if (size === 0) break;
    const next = isEven ? oddBits : evenBits;
    const found = isEven ? oddFrontier : evenFrontier;
    const numFound =
      numEdges > pullFrom
        ? pullBits(backStart, back, count, alive, seen, bits, next, found)
        : pushBits(start, neighbors, frontier, size, seen, bits, next, found);
    clearRows(frontier, size, bits);
    work += numEdges + 8 * size;
    size = numFound;
  }
  clearRows(visited, numVisited, seen);
  return work;
}
