// The values of every vertex, drawn or not, for comparing two runs.
import { fingerprint, mixHashes } from '../debugging/fingerprint.ts';
import type { VertexId } from '../graph-data.ts';
import { runtime } from '../runtime/runtime.ts';
import { eachVertex, type Vertices } from '../storage/vertices.ts';
import { snapshot } from '../values/copy.ts';

/** This worker's part of a hash of all values. The parts add up, in any order. */
export function digestOf(vertices: Vertices): number {
  let digest = 0;
  runtime.eachOwned(vertices.index.numPartitions, (owner) => {
    eachVertex(vertices, owner, 'Recording', (id, value) => {
      digest = (digest + mixHashes(fingerprint(id), fingerprint(value))) | 0;
    });
  });
  return digest;
}

export function ownValues(vertices: Vertices): [VertexId, unknown][] {
  const rows: [VertexId, unknown][] = [];
  runtime.eachOwned(vertices.index.numPartitions, (owner) => {
    eachVertex(vertices, owner, 'Recording', (id, value) => rows.push([id, snapshot(value)]));
  });
  return rows;
}
