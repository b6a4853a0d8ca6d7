import { SuperstepError } from '../../errors.ts';
import type { Graph } from '../../graph.ts';
import type { EdgeRow, VertexRow } from '../../graph-data.ts';
import { lend } from '../../runtime/exchange.ts';
import { runtime } from '../../runtime/runtime.ts';
import { runAt } from '../../storage/counting-sort.ts';
import type { GraphState } from '../../storage/graph-state.ts';
import { lookUp } from '../../storage/int-arrays.ts';
import { presentSlots, type Vertices } from '../../storage/vertices.ts';
import { arenaFor, type EngineArena } from '../../wasm/engine-arena.ts';
import { withColumns } from '../shared/dense.ts';
import {
  type BinarySettings,
  factorsOf,
  type Model,
  normalize,
  propagate,
  type Settings,
  simplify,
  verdictOf,
} from './program.ts';

/** The potentials of an edge partition: a square matrix for each edge, row by row. */
type Potentials = (partition: number, numEdges: number) => Float64Array;

/** The program's `propagate`. It leaves to the program a model whose vertices differ in their number of states. */
export function propagateKernel(model: Model, settings: Settings): Model {
  const [numStates, ...others] = model.vertices
    .map(([, prior]) => prior.length)
    .distinct()
    .collect();
  if (!numStates || others.length > 0) return propagate(model, settings);
  const simple = simplify(model);
  return settle(model, simple, numStates, settings, (partition, numEdges) => {
    const read = simple.state.edges.values.reader(partition);
    const potentials = new Float64Array(numEdges * numStates ** 2);
    for (let edge = 0, at = 0; edge < numEdges; edge++)
      for (const row of read(edge) as number[][]) for (const potential of row) potentials[at++] = potential;
    return potentials;
  });
}

/** The program for two states. An edge keeps one factor and no matrix until parallel edges are merged. */
export function binaryKernel(graph: Graph<VertexRow, EdgeRow>, params: BinarySettings): Graph<unknown, number> {
  const model = factorsOf(graph, params);
  const simple = model.removeSelfEdges().convertToCanonicalEdges((a, b) => a * b);
  return settle(model, simple, 2, params, (partition, numEdges) => {
    const factors = simple.state.edges.values.numbers(partition, numEdges);
    const potentials = new Float64Array(4 * numEdges).fill(1);
    for (let edge = 0; edge < numEdges; edge++) potentials[4 * edge] = potentials[4 * edge + 3] = factors[edge];
    return potentials;
  }).mapVertices(verdictOf);
}

/**
 * Each edge has an entry in the list of either end, in the order in which the program hears along it. A worker takes a run
 * of vertices with an equal share of the entries, and the workers exchange what their entries tell in each round.
 */
function settle<ED>(
  model: Graph<number[], ED>,
  simple: Graph<number[], unknown>,
  numStates: number,
  { mode, iterations, tol }: Settings,
  potentialsOf: Potentials,
): Graph<number[], ED> {
  const { exchange } = runtime;
  const { ids } = simple.state.edges.index;
  const arena = arenaFor(ids.length + simple.numEdges);
  const { loops } = arena;
  const priors = gatherPriors(simple.mapVertices((_id, prior) => normalize(prior)).state.vertices, numStates, arena);
  const { start, bounds, twins, potentials } = listEntries(simple.state, numStates, potentialsOf, arena);
  const [from, to] = bounds.slice(exchange.rank);
  /** Gives every worker the part of `numbers` that each other one has filled. */
  const share = (numbers: Float64Array, rowOf: (vertex: number) => number): void => {
    const own = lend(numbers.subarray(numStates * rowOf(from), numStates * rowOf(to)));
    const outgoing = Array.from({ length: exchange.size }, (_, worker) => (worker === exchange.rank ? undefined : own));
    exchange.allToAll('share beliefs', outgoing).forEach((theirs, worker) => {
      if (theirs) numbers.set(theirs, numStates * rowOf(bounds[worker]));
    });
  };
  /** A loop gives the first vertex that is left with no state, or -1. */
  const check = (vertex: number): void => {
    const failed = runtime.gather('check beliefs', exchange.size, () => vertex).find((each) => each >= 0);
    if (failed !== undefined)
      throw new SuperstepError(`The priors and potentials allow no state at vertex ${ids[failed]}.`);
  };

  let longest = 0;
  for (let vertex = from; vertex < to; vertex++) longest = Math.max(longest, start[vertex + 1] - start[vertex]);
  const [without, told] = [twins.length, start[ids.length]].map((rows) => arena.numbers(numStates * rows));
  const [heard, before, after] = [longest, longest + 1, longest + 1].map((rows) => arena.numbers(numStates * rows));
  const [beliefs, moved] = [arena.copy(priors), arena.ints(1)];
  const run = [start, from, to, numStates] as const;
  loops.startWithPriors(...run, priors, without);
  let hasSettled = false;
  for (let round = 1; round <= iterations && !hasSettled; round++) {
    runtime.settings.progress?.('Pass beliefs', round);
    check(loops.tellNeighbors(...run, Number(mode === 'max-product'), potentials, without, told));
    share(told, (vertex) => start[vertex]);
    check(loops.updateBeliefs(...run, twins, told, priors, tol, heard, before, after, without, beliefs, moved));
    hasSettled = runtime.sum('count unsettled', exchange.size, () => moved[0]) === 0;
  }
  if (!hasSettled) runtime.warn(`The values had not settled after ${iterations} iterations.`);
  share(beliefs, (vertex) => vertex);
  return withColumns(model, (members) =>
    Array.from(members, (dense) => Array.from(beliefs.subarray(numStates * dense, numStates * (dense + 1)))),
  );
}

/** By dense id and state. */
function gatherPriors({ index, values, masks }: Vertices, numStates: number, arena: EngineArena): Float64Array {
  const priors = arena.numbers(numStates * index.ids.length);
  const columns = runtime.gather('gather priors', index.numPartitions, (owner) => {
    const column = new Float64Array(numStates * masks[owner].length);
    for (const slot of presentSlots(masks[owner])) column.set(values[owner][slot] as number[], numStates * slot);
    return column;
  });
  for (const [owner, members] of index.members.entries())
    arena.loops.assignVectorsAt(members, columns[owner], members.length, numStates, priors);
  return priors;
}

interface Entries {
  /** By dense id: where its entries start. */
  readonly start: Int32Array;
  /** By worker: its first vertex, with the number of vertices at the end. */
  readonly bounds: readonly number[];
  /** For this worker's entries: the entry at the edge's other end, and the potential with a row for each state there. */
  readonly twins: Int32Array;
  readonly potentials: Float64Array;
}

function listEntries(
  { edges: { index, partitions } }: GraphState,
  numStates: number,
  potentialsOf: Potentials,
  arena: EngineArena,
): Entries {
  const { loops } = arena;
  const { rank, size } = runtime.exchange;
  const count = index.ids.length;
  const parts = runtime.gather('gather potentials', partitions.length, (p) => {
    const { dense, dst } = partitions[p];
    const ends = [partitions[p].sources(), dst].map((locals) => lend(lookUp(dense, locals)));
    return { ends, byEdge: lend(potentialsOf(p, dst.length)) };
  });
  const start = arena.ints(count + 1);
  for (const { ends } of parts) for (const vertices of ends) loops.tally(vertices, vertices.length, start);
  const numEntries = loops.sizesToStarts(start, count + 1);
  const bounds = Array.from({ length: size + 1 }, (_, worker) =>
    worker === 0 ? 0 : worker === size ? count : runAt(start, (numEntries * worker) / size),
  );
  const [first, end] = [start[bounds[rank]], start[bounds[rank + 1]]];
  const [next, twins, potentials] = [
    arena.copy(start),
    arena.ints(end - first),
    arena.numbers((end - first) * numStates ** 2),
  ];
  for (const {
    ends: [src, dst],
    byEdge,
  } of parts)
    loops.pairEntries(src, dst, src.length, byEdge, numStates, first, end, next, twins, potentials);
  return { start, bounds, twins, potentials };
}
