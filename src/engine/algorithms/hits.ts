import { checkInteger, checkNumber, checkOptions } from '../checks.ts';
import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { runtime } from '../runtime/runtime.ts';
import { algorithm, stage } from '../trace/scopes.ts';
import type { Descriptor } from './descriptor.ts';

// HITS (Kleinberg, 1999): an authority is linked from good hubs, and a hub links to good authorities.
export type HitsScores = { hub: number; authority: number };
type Settings = { tol: number; maxIterations: number; onLimit?: () => void };

/** Sends each score along the edges or against them, and scales what arrives to sum to 1. */
function pass<ED>(scores: Graph<number, ED>, isForward: boolean): Graph<number, ED> {
  const sums = scores.aggregateMessages({
    sendMsg: (t) => (isForward ? t.sendToDst(t.srcAttr) : t.sendToSrc(t.dstAttr)),
    mergeMsg: 'sum',
    tripletFields: isForward ? 'src' : 'dst',
  });
  const total = sums.map(([, sum]) => sum).fold(0, (a, b) => a + b);
  return scores.outerJoinVertices(sums, (_id, _score, sum = 0) => sum && sum / total);
}

function program<ED>(graph: Graph<unknown, ED>, { tol, maxIterations, onLimit }: Settings): Graph<HitsScores, ED> {
  let hubs = graph.mapVertices(() => 1);
  let authorities = hubs;
  stage('Hubs and authorities', () => {
    for (let round = 1; round <= maxIterations; round++) {
      const before = hubs;
      authorities = pass(hubs, true);
      hubs = pass(authorities, false);
      const changes = hubs.vertices.innerJoin(before.vertices, (_id, now, then) => Math.abs(now - then));
      if (changes.map(([, change]) => change).fold(0, (a, b) => a + b) <= tol) return;
    }
    onLimit?.();
  });
  return stage('Scores', () =>
    hubs.outerJoinVertices(authorities.vertices, (_id, hub, authority = 0) => ({ hub, authority })),
  );
}

export default program;

const defaults = { tol: 1e-8, maxIterations: 1000 };

export function hits<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: Partial<typeof defaults>,
): Graph<HitsScores, ED, Id> {
  checkOptions('hits', options, Object.keys(defaults));
  const tol = checkNumber('tol', options.tol ?? defaults.tol, 0);
  const maxIterations = checkInteger('maxIterations', options.maxIterations ?? defaults.maxIterations, 1);
  const onLimit = (): void => runtime.warn(`HITS had not converged after ${maxIterations} iterations.`);
  return algorithm(() => program(graph as never, { tol, maxIterations, onLimit })) as never;
}

export const descriptor: Descriptor<typeof defaults> = {
  name: 'hits',
  title: 'Hubs and authorities (HITS)',
  summary: 'Scores each vertex as a hub, which links to authorities, and as an authority, which hubs link to.',
  conventions: 'Each score sums to 1, as in NetworkX. Weights are ignored, and parallel edges count separately.',
  parameters: [
    {
      name: 'tol',
      label: 'Tolerance',
      description: 'Stop when the hub scores change by no more than this in all.',
      type: 'number',
      default: defaults.tol,
      min: 0,
    },
    {
      name: 'maxIterations',
      label: 'Iteration limit',
      description: 'Stop after this many rounds at the latest.',
      type: 'integer',
      default: defaults.maxIterations,
      min: 1,
    },
  ],
  output: { label: 'Authority', kind: 'quantity', field: 'authority' },
  run: hits,
};
