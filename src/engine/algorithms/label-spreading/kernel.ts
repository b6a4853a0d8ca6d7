import type { Graph } from '../../graph.ts';
import type { FieldValue } from '../../graph-data.ts';
import { runtime } from '../../runtime/runtime.ts';
import { DST, SRC } from '../../storage/edge-partition.ts';
import { presentSlots } from '../../storage/vertices.ts';
import { withSlotValues } from '../shared/dense.ts';
import { EdgePasses } from '../shared/edge-passes.ts';
import { labelsOf, likeliest, type Settings, simplify } from './program.ts';

/** The program's rounds, with the scores of all vertices in one column. */
export function spreadKernel<ED>(
  known: Graph<FieldValue, ED>,
  { alpha, iterations, weighted }: Settings,
): Graph<FieldValue, ED> {
  const labels = labelsOf(known);
  const width = labels.length;
  const { vertices, edges } = simplify(known, weighted).state;
  const passes = new EdgePasses(edges);
  const { arena, clusters } = passes;
  const { loops } = arena;

  const weights = edges.partitions.map(({ numEdges }, p) => arena.copy(edges.values.numbers(p, numEdges)));
  const [degrees, replicas] = [passes.bySlot(), passes.byReplica()];
  // A self loop counts once.
  replicas.forEach((sums, p) => void loops.addWeightsAtEnds(...clusters[p], weights[p], 1, 0, 1, sums));
  passes.routes(SRC | DST).addToOwners(replicas, degrees);
  passes.routes(SRC | DST).ship(degrees, replicas);
  replicas.forEach((ends, p) => void loops.dampWeights(...clusters[p], ends, alpha, weights[p]));

  // These are the positions of the scores that known vertices keep adding to.
  const seeds = vertices.values.map((column, owner) =>
    Array.from(presentSlots(vertices.masks[owner])).flatMap((slot) => {
      const label = labels.indexOf(column[slot] as FieldValue);
      return label < 0 ? [] : [slot * width + label];
    }),
  );
  const pass = passes.between(SRC | DST, SRC | DST, width);
  const scores = passes.bySlot(width);
  for (let round = 1; round <= iterations; round++) {
    runtime.settings.progress?.('Spread the labels', round);
    pass(scores, scores, (p, held, sums) => loops.exchangeScores(...clusters[p], weights[p], width, held, sums));
    seeds.forEach((positions, owner) => {
      for (const at of positions) scores[owner][at] += 1 - alpha;
    });
  }
  const guess = (owner: number, slot: number): FieldValue =>
    likeliest(
      labels,
      labels.map((_, label) => scores[owner][slot * width + label]),
    );
  return withSlotValues(
    known,
    vertices.masks.map((mask, owner) =>
      Array.from(mask, (_, slot) => vertices.values[owner][slot] ?? guess(owner, slot)),
    ),
  );
}
