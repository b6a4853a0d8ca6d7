import type { GraphData } from '../engine/graph-data.ts';
import { weightFieldOf } from '../engine/weights.ts';
import type { Program } from './job.ts';

/** A built-in reads no edge column but the weights, so the others need not be typed or copied for it. */
export function withNeededColumns(program: Program, graph: GraphData): GraphData {
  const weights = weightFieldOf(graph);
  return program.kind === 'script' ? graph : { ...graph, edgeFields: weights ? [weights] : [] };
}
