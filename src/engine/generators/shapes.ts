// GraphX's four generators, as plain columns.
import { checkInteger, checkNumber } from '../checks.ts';
import { SuperstepError } from '../errors.ts';
import type { Field, GraphData } from '../graph-data.ts';
import { Random } from '../runtime/random.ts';
import { JavaRandom } from './java-random.ts';

const maxGenerated = 50_000_000;

function graphOf(numVertices: number, src: Int32Array, dst: Int32Array, vertexFields: Field[] = []): GraphData {
  const ids = new Float64Array(numVertices).map((_, id) => id);
  return { ids, src, dst, directed: true, vertexFields, edgeFields: [] };
}

function checkSize(numEdges: number): number {
  if (numEdges <= maxGenerated) return numEdges;
  throw new SuperstepError(`That graph would have ${numEdges} edges, and the generators make at most ${maxGenerated}.`);
}

/** Edges from each of 1 … n - 1 to 0. As in GraphX, one vertex alone gives the empty graph. */
export function star(numVertices: number): GraphData {
  const numEdges = checkInteger('numVertices', numVertices, 1, maxGenerated) - 1;
  const src = new Int32Array(numEdges).map((_, edge) => edge + 1);
  return graphOf(numEdges === 0 ? 0 : numVertices, src, new Int32Array(numEdges));
}

/** Vertex `row * cols + col`, with edges down and to the right. */
export function grid(rows: number, cols: number): GraphData {
  const count = checkInteger('rows', rows, 1) * checkInteger('cols', cols, 1);
  const src = new Int32Array(checkSize(2 * count - rows - cols));
  const dst = new Int32Array(src.length);
  for (let vertex = 0, edge = 0; vertex < count; vertex++) {
    for (const target of [vertex + cols, (vertex + 1) % cols === 0 ? count : vertex + 1]) {
      if (target >= count) continue;
      src[edge] = vertex;
      dst[edge++] = target;
    }
  }
  return graphOf(count, src, dst, [
    { name: 'row', values: new Float64Array(count).map((_, vertex) => Math.floor(vertex / cols)) },
    { name: 'col', values: new Float64Array(count).map((_, vertex) => vertex % cols) },
  ]);
}

/** Log-normal out-degrees and uniform targets: for one seed, the very graph that Spark makes. */
export function logNormal(numVertices: number, mu: number, sigma: number, seed: number): GraphData {
  checkInteger('numVertices', numVertices, 1, maxGenerated);
  checkNumber('mu', mu);
  checkNumber('sigma', sigma, 0);
  const seeds = new JavaRandom(checkInteger('seed', seed));
  const [degreeSeed, targetSeed] = [seeds.nextInt(), seeds.nextInt()];
  const degrees = new Float64Array(numVertices).map((_, vertex) => {
    const random = new JavaRandom(degreeSeed ^ vertex);
    for (let attempt = 0; attempt < 1e6; attempt++) {
      const degree = Math.exp(mu + sigma * random.nextGaussian());
      if (degree < numVertices) return Math.floor(degree);
    }
    throw new SuperstepError(`With mu = ${mu} and sigma = ${sigma}, no degree falls below ${numVertices}. Lower mu.`);
  });
  const src = new Int32Array(checkSize(degrees.reduce((sum, degree) => sum + degree, 0)));
  const dst = new Int32Array(src.length);
  for (let vertex = 0, edge = 0; vertex < numVertices; vertex++) {
    const random = new JavaRandom(targetSeed ^ vertex);
    for (const end = edge + degrees[vertex]; edge < end; edge++) {
      src[edge] = vertex;
      dst[edge] = random.nextInt(numVertices);
    }
  }
  return graphOf(numVertices, src, dst);
}

/** GraphX's RMATa, RMATb and RMATc. The fourth quadrant has the rest, 0.25. */
const quadrants = { a: 0.45, b: 0.15, c: 0.15 };

/** Distinct edges among the ids below the next power of two. Only ids that an edge touches become vertices. */
export function rmat(numVertices: number, numEdges: number, seed: number): GraphData {
  const levels = Math.ceil(Math.log2(checkInteger('numVertices', numVertices, 1, 2 ** 26)));
  // The rarest cells would take for ever to draw, so at most half of them can be asked for.
  checkInteger('numEdges', numEdges, 0, Math.min(maxGenerated, Math.ceil(4 ** levels / 2)));
  const random = new Random(checkInteger('seed', seed));
  const size = 2 ** levels;
  const cells = new Float64Array(numEdges);
  for (let count = 0; count < numEdges; count = dropRepeats(cells)) {
    for (let i = count; i < numEdges; i++) cells[i] = drawCell(random, levels);
  }
  const [src, dst] = [Int32Array.from(cells, (cell) => cell / size), Int32Array.from(cells, (cell) => cell % size)];

  const position = new Int32Array(size);
  for (let edge = 0; edge < numEdges; edge++) position[src[edge]] = position[dst[edge]] = 1;
  const ids: number[] = [];
  for (let id = 0; id < size; id++) if (position[id]) position[id] = ids.push(id) - 1;
  const dense = (id: number): number => position[id];
  return { ...graphOf(0, src.map(dense), dst.map(dense)), ids: Float64Array.from(ids) };
}

function drawCell(random: Random, levels: number): number {
  const { a, b, c } = quadrants;
  let [src, dst] = [0, 0];
  for (let level = 0; level < levels; level++) {
    const draw = random.next();
    src = 2 * src + Number((draw >= a && draw < a + b) || draw >= a + b + c);
    dst = 2 * dst + Number(draw >= a + b);
  }
  return src * 2 ** levels + dst;
}

/** Sorts, moves the distinct values to the front, and returns their number. */
function dropRepeats(cells: Float64Array): number {
  cells.sort();
  let count = 1;
  for (let i = 1; i < cells.length; i++) if (cells[i] !== cells[count - 1]) cells[count++] = cells[i];
  return count;
}
