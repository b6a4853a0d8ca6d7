// After a change to any of these, `npm run build:wasm` writes `binary.ts` again.
export * from './adjacency.ts';
export * from './distances.ts';
export * from './hashes.ts';
export * from './integers.ts';
export * from './lanes.ts';
export * from './louvain.ts';
export * from './marks.ts';
export * from './page-rank.ts';
export * from './parcels.ts';
export * from './partition.ts';
export * from './peeling.ts';
export * from './placement.ts';
export * from './routing.ts';
export * from './tarjan.ts';
export * from './triangles.ts';
export * from './union-find.ts';
export * from './votes.ts';
