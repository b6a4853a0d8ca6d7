import { readFileSync } from 'node:fs';
import type { GraphData } from '../../src/engine/graph-data.ts';
import { Arenas } from '../../src/engine/wasm/arenas.ts';
import { weightFieldOf } from '../../src/engine/weights.ts';
import * as loops from './all.ts';

export interface Timed {
  readonly milliseconds: number;
  /** In the order of the ids. */
  readonly values: Float64Array;
}

/** The edges must be sorted by source, and the ids run from 0. Laying them out is not timed, as partitioning is not. */
export function loopsByHand(data: GraphData): { shortestPaths(source: number): Timed; components(): Timed } {
  const count = data.ids.length;
  const arena = new Arenas(loops, readFileSync('bench/build/by-hand.txt', 'utf8')).arenaFor(data.src.length);
  if (!arena.memory) throw new Error('The loops that are written by hand did not compile.');
  const [starts, dst, weights] = [arena.ints(count + 1), arena.copy(data.dst), arena.numbers(data.dst.length)];
  weights.set((weightFieldOf(data)?.values as Float64Array | undefined) ?? weights.fill(1));
  for (const src of data.src) starts[src + 1]++;
  for (let vertex = 0; vertex < count; vertex++) starts[vertex + 1] += starts[vertex];
  const [values, offers, active, isActive] = [
    arena.numbers(count),
    arena.numbers(count),
    arena.ints(count),
    arena.bytes(count),
  ];

  /** As in Pregel, every edge is active in superstep 0. */
  const run = (initial: (vertex: number) => number, send: (numActive: number) => void): Timed => {
    const started = performance.now();
    for (let vertex = 0; vertex < count; vertex++) {
      values[vertex] = initial(vertex);
      offers[vertex] = Infinity;
      active[vertex] = vertex;
      isActive[vertex] = 1;
    }
    for (
      let numActive = count;
      numActive > 0;
      numActive = arena.loops.applyOffers(count, values, offers, active, isActive)
    )
      send(numActive);
    return { milliseconds: performance.now() - started, values: values.slice() };
  };
  return {
    shortestPaths: (source) =>
      run(
        (vertex) => (vertex === source ? 0 : Infinity),
        (numActive) => arena.loops.offerDistances(active, numActive, starts, dst, weights, values, offers),
      ),
    components: () =>
      run(
        (vertex) => vertex,
        () => arena.loops.offerLabels(count, isActive, starts, dst, values, offers),
      ),
  };
}
