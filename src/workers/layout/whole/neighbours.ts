import type { Topology } from './whole-layout.ts';

/** The neighbours of `vertex` are `targets[start[vertex]]` up to `targets[start[vertex + 1]]`. */
export interface Neighbours {
  readonly start: Int32Array;
  readonly targets: Int32Array;
}

/** Self loops are left out. */
export function neighboursOf({ numVertices, src, dst }: Topology, bothWays: boolean): Neighbours {
  const start = new Int32Array(numVertices + 1);
  const eachEdge = (visit: (from: number, to: number) => void): void => {
    for (let edge = 0; edge < src.length; edge++) {
      if (src[edge] === dst[edge]) continue;
      visit(src[edge], dst[edge]);
      if (bothWays) visit(dst[edge], src[edge]);
    }
  };
  eachEdge((from) => start[from + 1]++);
  for (let vertex = 0; vertex < numVertices; vertex++) start[vertex + 1] += start[vertex];
  const [targets, next] = [new Int32Array(start[numVertices]), start.slice()];
  eachEdge((from, to) => {
    targets[next[from]++] = to;
  });
  return { start, targets };
}

export function degreesOf({ numVertices, src, dst }: Topology): Int32Array {
  const degrees = new Int32Array(numVertices);
  for (let edge = 0; edge < src.length; edge++) {
    degrees[src[edge]]++;
    degrees[dst[edge]]++;
  }
  return degrees;
}

export function byFallingDegree(edges: Topology): Int32Array {
  const degrees = degreesOf(edges);
  return degrees.map((_, vertex) => vertex).sort((a, b) => degrees[b] - degrees[a] || a - b);
}
