// A two-mode graph, such as people and the films that they play in, as a graph of one of its two kinds of vertex.
import { SuperstepError } from '../engine/errors.ts';
import type { GraphData } from '../engine/graph-data.ts';
import { sharedArray } from '../formats/columns/shared-array.ts';
import { cellsOf } from './columns.ts';
import { firstCopies, incidenceOf } from './structure.ts';
import { keepEdges, keepVertices } from './subgraph.ts';
import { tally } from './tally.ts';
import type { ProjectionTransform } from './transform.ts';

type Side = ProjectionTransform['onto'];

/** More pairs than this would take minutes, and more memory than a tab has. */
const maxPairs = 100_000_000;
const maxKinds = 6;

export function membersOf(graph: GraphData, onto: Side): Uint8Array {
  if (typeof onto === 'string')
    return Uint8Array.from(tally(graph.ids.length, onto === 'sources' ? graph.src : graph.dst), Math.sign);
  const { values } = cellsOf(graph, { of: 'vertex', field: onto.field });
  return new Uint8Array(values.length).map((_, vertex) => Number(values[vertex] === onto.value));
}

function isTwoMode({ src, dst }: GraphData, isMember: Uint8Array): boolean {
  return src.length > 0 && src.every((from, edge) => isMember[from] + isMember[dst[edge]] < 2);
}

/** The sets of vertices that no edge lies within, as far as the ends of the edges or a column name them, each with a member. */
export function sidesOf(graph: GraphData): { readonly onto: Side; readonly example: number }[] {
  const byColumn = graph.vertexFields.flatMap(({ name, values }) => {
    const kinds = new Set(Array.from(values).filter((value) => value !== null));
    return kinds.size < 2 || kinds.size > maxKinds ? [] : [...kinds].map((value) => ({ field: name, value }));
  });
  return (['sources', 'targets', ...byColumn] as const).flatMap((onto) => {
    const isMember = membersOf(graph, onto);
    return isTwoMode(graph, isMember) ? { onto, example: isMember.indexOf(1) } : [];
  });
}

export function project(graph: GraphData, { onto }: ProjectionTransform): GraphData {
  const isMember = membersOf(graph, onto);
  const bare = { ...graph, directed: false, edgeFields: [] };
  const first = firstCopies(bare);
  const crossing = keepEdges(
    bare,
    (edge) => first[edge] === edge && isMember[graph.src[edge]] !== isMember[graph.dst[edge]],
  );
  const { starts, ends } = incidenceOf(crossing, 'either');
  const pairsAt = (vertex: number): number => (isMember[vertex] ? 0 : (starts[vertex + 1] - starts[vertex]) ** 2 / 2);
  const numPairs = isMember.reduce((sum, _, vertex) => sum + pairsAt(vertex), 0);
  if (numPairs > maxPairs) {
    throw new SuperstepError(
      `It would join up to ${Math.round(numPairs / 1e6)} million pairs, and the limit is ${maxPairs / 1e6} million. Filter out the best-connected vertices of the other kind first.`,
    );
  }

  const shared = new Int32Array(isMember.length);
  const forEachPair = (visit: (from: number, to: number, count: number) => void): void => {
    for (let from = 0; from < isMember.length; from++) {
      const met: number[] = [];
      for (let at = starts[from]; isMember[from] && at < starts[from + 1]; at++) {
        for (let far = starts[ends[at]]; far < starts[ends[at] + 1]; far++)
          if (ends[far] > from && shared[ends[far]]++ === 0) met.push(ends[far]);
      }
      for (const to of met) {
        visit(from, to, shared[to]);
        shared[to] = 0;
      }
    }
  };
  // The pairs are counted first, so that the columns are made once and at their size.
  let count = 0;
  forEachPair(() => count++);
  const [src, dst, values] = [
    sharedArray(Int32Array, count),
    sharedArray(Int32Array, count),
    sharedArray(Float64Array, count),
  ];
  let edge = 0;
  forEachPair((from, to, weight) => {
    src[edge] = from;
    dst[edge] = to;
    values[edge++] = weight;
  });
  return keepVertices(
    { ...bare, src, dst, edgeFields: [{ name: 'weight', values }] },
    (vertex) => isMember[vertex] === 1,
  );
}
