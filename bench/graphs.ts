// The seeded input files. Ids run from 0 with no gaps, because igraph and NetworKit would make vertices of the gaps.
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { Random } from '../src/engine/runtime/random.ts';

export interface GraphFile {
  readonly path: string;
  readonly numVertices: number;
  readonly numEdges: number;
  /** The vertex with most out-edges, where searches start. */
  readonly source: number;
  readonly weighted: boolean;
}

interface Edges {
  readonly numVertices: number;
  /** `src * numVertices + dst`, ascending, as in SNAP's files. */
  readonly cells: Float64Array;
}

const shapes = {
  'rmat-32k': () => rmat(11, 2 ** 15),
  'rmat-1m': () => rmat(16, 2 ** 20),
  'rmat-1m-weighted': () => rmat(16, 2 ** 20),
  'rmat-1.6m': () => rmat(17, Math.round(2 ** 24 / 10)),
  'rmat-16m': () => rmat(20, 2 ** 24),
  'rmat-69m': () => rmat(22, 69_000_000),
  'grid-100k': () => grid(317),
  'blocks-100k': () => blocks(100_000),
  'blocks-1m': () => blocks(1_000_000),
  'grid-weighted': () => grid(1000),
};

export type GraphName = keyof typeof shapes;

/** Writes the file the first time that it is asked for. */
export function graphFile(name: GraphName): GraphFile {
  const [path, facts] = [`bench/data/${name}.txt`, `bench/data/${name}.json`];
  if (!existsSync(facts)) {
    mkdirSync('bench/data', { recursive: true });
    writeFileSync(facts, JSON.stringify(write(path, shapes[name](), name.endsWith('weighted'))));
  }
  return JSON.parse(readFileSync(facts, 'utf8')) as GraphFile;
}

/** Graph500's parameters, with shuffled ids and no self loops or repeats. */
function rmat(scale: number, numEdges: number): Edges {
  const random = new Random(scale);
  const size = 2 ** scale;
  // More are drawn than needed, and a random choice of the distinct ones is kept.
  const drawn = new Float64Array(Math.ceil(numEdges * (scale < 14 ? 1.6 : 1.25)));
  for (let i = 0; i < drawn.length; ) {
    let src = 0;
    let dst = 0;
    for (let level = 0; level < scale; level++) {
      const draw = random.next();
      src = 2 * src + Number(draw >= 0.76);
      dst = 2 * dst + (Number(draw >= 0.57) ^ Number(draw >= 0.76) ^ Number(draw >= 0.95));
    }
    if (src !== dst) drawn[i++] = src * size + dst;
  }
  drawn.sort();
  let distinct = 1;
  for (let i = 1; i < drawn.length; i++) if (drawn[i] !== drawn[distinct - 1]) drawn[distinct++] = drawn[i];
  if (distinct < numEdges) throw new Error(`Only ${distinct} of ${numEdges} edges are distinct.`);
  for (let i = 0, kept = 0; kept < numEdges; i++)
    if (random.below(distinct - i) < numEdges - kept) drawn[kept++] = drawn[i];
  const cells = drawn.subarray(0, numEdges);

  const used = new Uint8Array(size);
  for (const cell of cells) used[Math.floor(cell / size)] = used[cell % size] = 1;
  const order = new Int32Array(size).map((_, id) => id).filter((id) => used[id]);
  const renamed = new Int32Array(size);
  for (let i = order.length - 1; i >= 0; i--) {
    const pick = random.below(i + 1);
    renamed[order[pick]] = i;
    order[pick] = order[i];
  }
  return {
    numVertices: order.length,
    cells: cells.map((cell) => renamed[Math.floor(cell / size)] * order.length + renamed[cell % size]).sort(),
  };
}

/** Like a road map: two-way streets and a diameter of twice the side. */
function grid(side: number): Edges {
  const numVertices = side * side;
  const cells: number[] = [];
  for (let vertex = 0; vertex < numVertices; vertex++) {
    const inRow = [vertex - 1, vertex + 1].filter((other) => Math.floor(other / side) === Math.floor(vertex / side));
    for (const other of [vertex - side, ...inRow, vertex + side]) {
      if (other >= 0 && other < numVertices) cells.push(vertex * numVertices + other);
    }
  }
  return { numVertices, cells: Float64Array.from(cells) };
}

/** Five edges from each vertex, of which 85% stay within its block. There are 200 blocks, and ids do not show them. */
function blocks(numVertices: number): Edges {
  const [random, numBlocks] = [new Random(numVertices), 200];
  const cells = new Float64Array(5 * numVertices).map((_, edge) => {
    const src = Math.floor(edge / 5);
    const inBlock = random.below(numVertices / numBlocks) * numBlocks + (src % numBlocks);
    return src * numVertices + (random.next() < 0.85 ? inBlock : random.below(numVertices));
  });
  return { numVertices, cells: cells.sort() };
}

function write(path: string, { numVertices, cells }: Edges, weighted: boolean): GraphFile {
  const random = new Random(1);
  const degrees = new Int32Array(numVertices);
  const file = openSync(path, 'w');
  for (let start = 0; start < cells.length; start += 65_536) {
    let text = '';
    for (const cell of cells.subarray(start, start + 65_536)) {
      const src = Math.floor(cell / numVertices);
      degrees[src]++;
      text += `${src} ${cell - src * numVertices}${weighted ? ` ${1 + random.below(9)}` : ''}\n`;
    }
    writeSync(file, text);
  }
  closeSync(file);
  const source = degrees.indexOf(degrees.reduce((a, b) => Math.max(a, b)));
  return { path, numVertices, numEdges: cells.length, source, weighted };
}
