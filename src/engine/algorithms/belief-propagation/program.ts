import { SuperstepError } from '../../errors.ts';
import type { Graph } from '../../graph.ts';
import type { EdgeRow, VertexId, VertexRow } from '../../graph-data.ts';
import { stage } from '../../trace/scopes.ts';

// Belief propagation (Pearl, 1988) gives the probability of each state of each vertex in a pairwise model. A vertex
// sends each neighbour its belief, leaving out that neighbour's own message, multiplied by the edge's potential. The
// result is exact on trees, and an estimate where there are cycles.
type Settings = { mode: string; iterations: number; tol: number };
type Vertex = { belief: number; prior: number[]; beliefs: number[]; without: Map<VertexId, number[]> };

function normalize(weights: number[]): number[] {
  const total = weights.reduce((a, b) => a + b, 0);
  if (!(total > 0)) throw new SuperstepError('The priors and potentials allow no state here.');
  return weights.map((weight) => weight / total);
}
const times = (a: number[], b: number[]): number[] => normalize(a.map((weight, state) => weight * b[state]));
const transpose = (matrix: number[][]): number[][] => matrix[0].map((_, column) => matrix.map((row) => row[column]));

type Model = Graph<number[], number[][]>;

/** One edge for each pair of neighbours, from the smaller id to the larger, with the product of their potentials. */
function simplify(model: Model): Model {
  return model
    .removeSelfEdges()
    .mapEdges((edge) => (edge.srcId < edge.dstId ? edge.attr : transpose(edge.attr)))
    .convertToCanonicalEdges((a, b) => a.map((row, i) => row.map((potential, j) => potential * b[i][j])));
}

/** Vertices hold priors, and edges a potential by the states of their source and destination. */
function propagate(model: Model, { mode, iterations, tol }: Settings): Model {
  const combine = mode === 'max-product' ? Math.max : (a: number, b: number) => a + b;
  const tell = (from: Vertex, to: VertexId, byTargetState: number[][]): number[] => {
    const beliefs = from.without.get(to) ?? from.prior;
    return normalize(
      byTargetState.map((row) => row.reduce((sum, potential, state) => combine(sum, potential * beliefs[state]), 0)),
    );
  };
  const start = simplify(model).mapVertices((_id, weights): Vertex => {
    const prior = normalize(weights);
    return { belief: prior[prior.length - 1], prior, beliefs: prior, without: new Map() };
  });
  const settled = stage('Pass beliefs', () =>
    start.iterate<Map<VertexId, number[]>>({
      iterations,
      sendMsg: (t) => {
        t.sendToDst(new Map([[t.srcId, tell(t.srcAttr, t.dstId, transpose(t.attr))]]));
        t.sendToSrc(new Map([[t.dstId, tell(t.dstAttr, t.srcId, t.attr)]]));
      },
      mergeMsg: (all, more) => {
        for (const [neighbor, word] of more) all.set(neighbor, word);
        return all;
      },
      vprog: (_id, { prior }, heard = new Map()) => {
        // Products from the left and from the right leave one neighbour out with no division, so zeros are safe.
        const words = [...heard];
        const before = [prior];
        for (const [, word] of words) before.push(times(before[before.length - 1], word));
        const without = new Map<VertexId, number[]>();
        for (let i = words.length - 1, after = prior.map(() => 1); i >= 0; after = times(after, words[i--][1])) {
          without.set(words[i][0], times(before[i], after));
        }
        const beliefs = before[words.length];
        return { belief: beliefs[beliefs.length - 1], prior, beliefs, without };
      },
      until: (before, after) =>
        [...after.without].every(([id, now]) =>
          now.every((p, state) => Math.abs(p - (before.without.get(id) ?? before.prior)[state]) <= tol),
        ),
    }),
  );
  return model.outerJoinVertices(settled.vertices, (_id, prior, vertex) => vertex?.beliefs ?? prior);
}

type BinarySettings = Settings & { prior: string; agreement: number; weighted: boolean; undirected?: boolean };

/** Two states. The column holds each vertex's chance of state 1, and an edge favours equal states by a factor. */
function factorsOf(graph: Graph<VertexRow, EdgeRow>, params: BinarySettings): Graph<number[], number> {
  return (params.undirected ? graph.subgraph({ epred: (t) => t.srcId < t.dstId }) : graph)
    .mapEdges((edge) => {
      const factor = params.weighted ? edge.attr.weight : params.agreement;
      if (!(factor >= 0 && factor < Infinity))
        throw new SuperstepError('A weight is a factor, so it must be finite and 0 or more.');
      return factor;
    })
    .mapVertices((_id, row) => {
      const chance = row[params.prior] ?? 0.5;
      if (typeof chance !== 'number' || !(chance >= 0 && chance <= 1))
        throw new SuperstepError(`The prior ${chance} is not a number from 0 to 1.`);
      return [1 - chance, chance];
    });
}

type Verdict = { state: number; belief: number };
const verdictOf = (_id: VertexId, [, belief]: number[]): Verdict => ({ state: Number(belief > 0.5), belief });

function program(graph: Graph<VertexRow, EdgeRow>, params: BinarySettings): Graph<Verdict, number[][]> {
  const model = factorsOf(graph, params).mapEdges(({ attr: factor }) => [
    [factor, 1],
    [1, factor],
  ]);
  return propagate(model, params).mapVertices(verdictOf);
}

export default program;

export { type BinarySettings, factorsOf, type Model, normalize, propagate, type Settings, simplify, verdictOf };
