// Operators that match edges by (source, destination). GraphX matches only inside a partition and silently misses the
// rest. These give the logical answer whatever the placement, and leave the surviving edges where they were.

import { runtime } from '../runtime/runtime.ts';
import { EdgeValues } from '../storage/edge-values.ts';
import { type Edges, eachEdge, edgeMaker, filterEdges } from '../storage/edges.ts';
import { Table } from '../tables/table.ts';
import { type Column, store } from '../values/column.ts';
import { positionOf } from '../vertex-ids.ts';
import { mapEdgeValues } from './map-edges.ts';

/** An edge on its way to the partition where all edges with its ends meet. */
type Token = [src: number, dst: number, partition: number, edge: number, value: unknown];
/** The new value of a surviving edge, on its way back. */
type Survivor = [partition: number, edge: number, value: unknown];

/** Sends each edge to the meeting place of its ends, in terms of `home`'s dense ids. */
function meet(edges: Edges, home: Edges, withValues: boolean): readonly (readonly Token[])[] {
  const numPartitions = home.partitions.length;
  const tokens = runtime.eachOwned(edges.partitions.length, (partition) => {
    const { dense } = edges.partitions[partition];
    const homeIds =
      edges.index === home.index ? dense : dense.map((id) => positionOf(home.index.ids, edges.index.ids[id]));
    const read = edges.values.reader(partition);
    const rows: Token[] = [];
    edges.partitions[partition].forEach((edge, src, dst) => {
      if (homeIds[src] < 0 || homeIds[dst] < 0) return;
      rows.push([homeIds[src], homeIds[dst], partition, edge, withValues ? read(edge) : 0]);
    });
    return rows;
  });
  return Table.of(tokens).route(
    'match edges',
    numPartitions,
    (rows) => rows,
    ([src, dst]) => (src + 31 * dst) % numPartitions,
  );
}

function pairKey([src, dst]: Token): string {
  return `${src} ${dst}`;
}

/** Keeps the edges that were named as survivors. Returns them, and their new values in the same order. */
function applyVerdicts(edges: Edges, survivors: readonly (readonly Survivor[])[]): { kept: Edges; values: EdgeValues } {
  const numPartitions = edges.partitions.length;
  const returned = Table.of(survivors).route(
    'return edges',
    numPartitions,
    (rows) => rows,
    ([partition]) => partition,
  );
  const columns = runtime.eachOwned(numPartitions, (partition) => {
    const inOrder = returned[partition].toSorted((a, b) => a[1] - b[1]);
    let column: Column = new Float64Array(inOrder.length);
    for (let i = 0; i < inOrder.length; i++) column = store(column, i, inOrder[i][2]);
    return column;
  });
  const kept = filterEdges(edges, 'Matching', (partition) => {
    const survivors = new Set(returned[partition].map(([, edge]) => edge));
    return (edge) => survivors.has(edge);
  });
  return { kept, values: EdgeValues.of(columns) };
}

/** Each left edge with the value of the first right edge between the same ends. */
function matchEdges(left: Edges, right: Edges, withValues: boolean): { kept: Edges; values: EdgeValues } {
  const [lefts, rights] = [meet(left, left, false), meet(right, left, withValues)];
  const survivors = runtime.eachOwned(left.partitions.length, (place) => {
    const firsts = new Map(rights[place].toReversed().map((token) => [pairKey(token), token[4]]));
    return lefts[place]
      .filter((token) => firsts.has(pairKey(token)))
      .map((token): Survivor => [token[2], token[3], firsts.get(pairKey(token))]);
  });
  return applyVerdicts(left, survivors);
}

export function maskEdges(left: Edges, right: Edges): Edges {
  if (!left.rule || left.rule !== right.rule || left.index !== right.index) return matchEdges(left, right, false).kept;
  // Both partitions are sorted by the same ids, so one walk along each finds the matches.
  return filterEdges(left, 'mask', (partition) => {
    const { dense } = left.partitions[partition];
    const other = right.partitions[partition];
    let [cluster, at] = [0, 0];
    return (_, src, dst) => {
      for (; at < other.numEdges; at++) {
        if (at === other.clusterStart[cluster + 1]) cluster++;
        const order = other.dense[other.clusterSource[cluster]] - dense[src] || other.dense[other.dst[at]] - dense[dst];
        if (order >= 0) return order === 0;
      }
      return false;
    };
  });
}

export type EdgeJoin = (srcId: never, dstId: never, left: never, right: never) => unknown;

export function joinEdges(left: Edges, right: Edges, join: EdgeJoin): Edges {
  const { kept, values } = matchEdges(left, right, true);
  const call = join as (...args: unknown[]) => unknown;
  const maker = (partition: number): ((edge: number, src: number, dst: number) => unknown) => {
    const [make, matched] = [edgeMaker(kept, partition), values.reader(partition)];
    return (edge, src, dst) => {
      const { srcId, dstId, attr } = make(edge, src, dst);
      return call(srcId, dstId, attr, matched(edge));
    };
  };
  return mapEdgeValues(kept, 'innerJoin', maker, (value) => value);
}

/** Folds parallel edges in partition order and then stored order. The first one survives. */
export function groupEdges(edges: Edges, merge: (a: unknown, b: unknown) => unknown): Edges {
  if (edges.rule) return groupAdjacentEdges(edges, 'groupEdges', merge);
  const met = meet(edges, edges, true);
  const survivors = runtime.eachOwned(edges.partitions.length, (place) => {
    const groups = new Map<string, [number, number, unknown[]]>();
    for (const token of met[place]) {
      const group = groups.get(pairKey(token));
      if (group) group[2].push(token[4]);
      else groups.set(pairKey(token), [token[2], token[3], [token[4]]]);
    }
    return [...groups.values()];
  });
  const { kept, values } = applyVerdicts(edges, survivors);
  const maker = (partition: number): ((edge: number) => unknown) => values.reader(partition);
  return mapEdgeValues(kept, 'groupEdges', maker, (group) => (group as unknown[]).reduce((a, b) => merge(a, b)));
}

/** `groupEdges` for edges whose parallels are known to share a partition, where they lie side by side. */
export function groupAdjacentEdges(edges: Edges, name: string, merge?: (a: unknown, b: unknown) => unknown): Edges {
  const isFirst = (): ((edge: number, src: number, dst: number) => boolean) => {
    let [lastSrc, lastDst] = [-1, -1];
    return (_, src, dst) => {
      const differs = src !== lastSrc || dst !== lastDst;
      lastSrc = src;
      lastDst = dst;
      return differs;
    };
  };
  const kept = filterEdges(edges, name, isFirst);
  if (!merge) return kept;
  const columns = runtime.eachOwned(edges.partitions.length, (partition) => {
    const [startsGroup, read] = [isFirst(), edges.values.reader(partition)];
    let column: Column = new Float64Array(kept.partitions[partition].numEdges);
    let group = -1;
    eachEdge(edges, partition, name, (edge, src, dst) => {
      if (startsGroup(edge, src, dst)) column = store(column, ++group, read(edge));
      else column = store(column, group, merge(column[group], read(edge)));
    });
    return column;
  });
  return { ...kept, values: EdgeValues.of(columns) };
}
