import { atPlace } from '../errors.ts';
import { blockWriters } from '../messaging/shuffle-block.ts';
import type { Placement } from '../partitioning/strategies.ts';
import { runtime } from '../runtime/runtime.ts';
import { reversePartition } from '../storage/build-partition.ts';
import { pick } from '../storage/edge-values.ts';
import { buildEdges, type Edges } from '../storage/edges.ts';
import { reverseRoutingTable } from '../storage/routing-table.ts';
import { type Column, store } from '../values/column.ts';

/** Shuffles the edges to new partitions. With `orient`, each first turns to run from the smaller id to the larger. */
export function moveEdges(edges: Edges, numPartitions: number, place: Placement, orient = false): Edges {
  const { index, values } = edges;
  const sent = runtime.eachOwned(edges.partitions.length, (number) => {
    const partition = edges.partitions[number];
    const stored = values.stored(number);
    // An edge is two entries: its source with its destination, and what it stores.
    const ends = blockWriters(numPartitions);
    const contents = blockWriters(numPartitions);
    partition.forEach((edge, localSrc, localDst) => {
      const [a, b] = [partition.dense[localSrc], partition.dense[localDst]];
      const src = orient && b < a ? b : a;
      const dst = orient && b < a ? a : b;
      const target = place(src, dst);
      ends[target].addNumber(src, dst);
      try {
        if (stored) contents[target].add(0, stored[edge]);
      } catch (error) {
        throw atPlace(error, { functionName: 'Moving the value', edge: { srcId: index.ids[a], dstId: index.ids[b] } });
      }
    });
    return ends.map((writer, target) => {
      const block = writer.seal();
      return (
        block && { src: block.addresses, dst: block.values as Float64Array, stored: contents[target].seal()?.values }
      );
    });
  });

  const received = runtime.shuffle('move edges', sent, numPartitions);
  return buildEdges(index, numPartitions, values, (partition) => {
    const parts = received[partition].filter((part) => part !== undefined);
    const length = parts.reduce((sum, part) => sum + part.src.length, 0);
    const [src, dst] = [new Int32Array(length), new Int32Array(length)];
    let stored: Column = new Float64Array(values.isConstant ? 0 : length);
    let offset = 0;
    for (const part of parts) {
      src.set(part.src, offset);
      dst.set(part.dst, offset);
      for (let i = 0; part.stored && i < part.src.length; i++) stored = store(stored, offset + i, part.stored[i]);
      offset += part.src.length;
    }
    return { src, dst, stored: values.isConstant ? undefined : stored };
  });
}

/** Turns every edge round where it is. */
export function reverseEdges(edges: Edges): Edges {
  const built = runtime.eachOwned(edges.partitions.length, (partition) =>
    reversePartition(edges.partitions[partition]),
  );
  return {
    index: edges.index,
    partitions: built.map(({ partition }) => partition),
    values: edges.values.withStored(built.map(({ order }, partition) => pick(edges.values.stored(partition), order))),
    routing: edges.routing.map(reverseRoutingTable),
    rule: edges.rule && `reversed ${edges.rule}`,
  };
}
