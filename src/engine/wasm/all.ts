// Written by `npm run build:wasm`.
export * from '../algorithms/connected-components/loops.ts';
export * from '../algorithms/k-core/loops.ts';
export * from '../algorithms/label-propagation/loops.ts';
export * from '../algorithms/louvain/loops.ts';
export * from '../algorithms/pagerank/loops.ts';
export * from '../algorithms/pagerank/replica-routes.loops.ts';
export * from '../algorithms/shared/adjacency.loops.ts';
export * from '../algorithms/sssp/loops.ts';
export * from '../algorithms/strongly-connected-components/loops.ts';
export * from '../algorithms/triangle-count/loops.ts';
export * from '../messaging/shuffle-block.loops.ts';
export * from '../partitioning/hashes.loops.ts';
export * from '../storage/batches.loops.ts';
export * from '../storage/build-partition.loops.ts';
export * from '../storage/int-arrays.loops.ts';
export * from '../storage/routing-table.loops.ts';
export * from '../trace/drawn-part.loops.ts';
