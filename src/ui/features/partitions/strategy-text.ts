import type { LoadStrategyName } from '../../../engine/partitioning/names.ts';
import type { Strategy } from '../../state/document/partitioning.ts';

export const ownTitle = 'Your own function';

/** It works for every kind of id. */
export const exampleSource = `(srcId, dstId, numPartitions) =>
  String(dstId).charCodeAt(0) % numPartitions`;

const rules: Readonly<Record<LoadStrategyName, string>> = {
  EdgePartition1D: 'by a hash of the source',
  EdgePartition2D: 'on a grid, by both ends',
  RandomVertexCut: 'by a hash of both ends',
  CanonicalRandomVertexCut: 'by both ends, in either direction',
  InputOrder: 'in slices of the file',
  EdgeCut: 'with its source, as in Pregel',
  DegreeBasedHashing: 'by the end of lower degree',
  HDRF: 'greedily, cutting hubs first',
};

export function strategyTitle(strategy: Strategy): string {
  return typeof strategy === 'string' ? strategy : ownTitle;
}

/** Completes "Edges are placed …". */
export function strategyRule(strategy: Strategy): string {
  return typeof strategy === 'string' ? rules[strategy] : 'where it says';
}
