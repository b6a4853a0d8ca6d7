// The engine's public surface: what a script gets from `import … from 'superstep'`. Export only what the docs describe.
export type { PageRankOptions } from './algorithms/pagerank/method.ts';
export type { SvdModel, SvdOptions } from './algorithms/svdpp/method.ts';
export type { SvdVertex } from './algorithms/svdpp/program.ts';
export {
  type ClassicProgram,
  defineClassicPregel,
  defineGas,
  definePregel,
  type GasProgram,
  type Params,
  type PregelProgram,
  type ProgramScript,
} from './define-pregel.ts';
export { Edge, type EdgeContext, type EdgeDirection, type EdgeLike, EdgeTriplet, type TripletFields } from './edge.ts';
export { SuperstepError } from './errors.ts';
export { GraphGenerators } from './generators/graph-generators.ts';
export { Graph } from './graph.ts';
export type { EdgeRow, FieldValue, VertexId, VertexRow } from './graph-data.ts';
export type { ClassicPregelOptions, ClassicVertex } from './messaging/classic-pregel.ts';
export type { GasEdge, GasOptions } from './messaging/gather-apply-scatter.ts';
export type { IterateOptions } from './messaging/iterate.ts';
export type { MessageOptions } from './messaging/messenger.ts';
export type { PregelOptions } from './messaging/pregel.ts';
export type { PartitionStrategy } from './partitioning/strategies.ts';
export { randomOf } from './random-of.ts';
export type { EdgeTable } from './tables/edge-table.ts';
export { Table } from './tables/table.ts';
export { VertexTable } from './tables/vertex-table.ts';
export { stage } from './trace/scopes.ts';
export { type Weighted, weightOf } from './weights.ts';
