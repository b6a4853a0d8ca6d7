// For tests against igraph and NetworkX, which SUPERSTEP_PYTHON or python3 must have.
import { execFileSync } from 'node:child_process';
import { corpus } from '../../cli/testing/command.ts';
import { readGraph } from '../../formats/read/read-graph.ts';
import type { ReadOptions } from '../../formats/read/read-options.ts';
import { diskFile } from '../../formats/testing/files.ts';
import type { GraphData } from '../graph-data.ts';

export async function openReal(name: string, options?: ReadOptions): Promise<GraphData> {
  return (await readGraph(diskFile(corpus(`real/${name}`)), options)).graph;
}

/** What a Python script in this folder prints for the graph. */
export function askPeers(script: string, graph: GraphData, more: object = {}): ReturnType<typeof JSON.parse> {
  const edges = Array.from(graph.src, (src, edge) => [src, graph.dst[edge]]);
  const input = JSON.stringify({ count: graph.ids.length, directed: graph.directed, edges, ...more });
  const python = process.env.SUPERSTEP_PYTHON ?? 'python3';
  return JSON.parse(
    execFileSync(python, [`src/engine/testing/${script}`], { input, encoding: 'utf8', maxBuffer: 2 ** 26 }),
  );
}
