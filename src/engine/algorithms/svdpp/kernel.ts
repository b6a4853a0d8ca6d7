import { runtime } from '../../runtime/runtime.ts';
import { DST, SRC } from '../../storage/edge-partition.ts';
import { presentSlots } from '../../storage/vertices.ts';
import { withSlotValues } from '../shared/dense.ts';
import { EdgePasses } from '../shared/edge-passes.ts';
import { type Model, ratingsPerStep, type SvdVertex, type Training } from './program.ts';

/** The program's `train`, with each vertex as one vector: its factors, its implicit factors, its bias and its norm. */
export function trainKernel(start: Model, training: Training): Model {
  const { rank, iterations, meanRating, minVal, maxVal, gamma1, gamma2, gamma6, gamma7 } = training;
  const { vertices, edges } = start.state;
  const passes = new EdgePasses(edges);
  const { arena, clusters } = passes;
  const { loops } = arena;
  const width = 2 * rank + 2;
  const ratings = edges.partitions.map(({ numEdges }, p) => arena.hold(edges.values.numbers(p, numEdges)));
  const [model, sums] = [passes.bySlot(width), passes.bySlot(width)];
  model.forEach((vectors, owner) => {
    for (const slot of presentSlots(vertices.masks[owner])) {
      const { factors, implicit, bias, norm } = vertices.values[owner][slot] as SvdVertex;
      vectors.set([...factors, ...implicit, bias, norm], slot * width);
    }
  });

  const pass = passes.between(SRC | DST, SRC | DST, width);
  const addImplicitFeedback = (): void => {
    pass(model, sums, (p, held, partials) => loops.sumImplicit(...clusters[p], rank, held, partials));
    model.forEach((vectors, owner) => void loops.setImplicit(sums[owner], vectors.length / width, rank, vectors));
  };
  const scale = [rank, meanRating, minVal, maxVal] as const;
  const constants = [...scale, gamma1, gamma2, gamma6, gamma7] as const;
  for (let round = 1; round <= iterations; round++) {
    runtime.settings.progress?.('Train', round);
    addImplicitFeedback();
    pass(model, sums, (p, held, partials) =>
      loops.sumUpdates(...clusters[p], ratings[p], ...constants, held, partials),
    );
    model.forEach(
      (vectors, owner) => void loops.applyUpdates(sums[owner], vectors.length / width, rank, ratingsPerStep, vectors),
    );
  }
  addImplicitFeedback();
  pass(model, sums, (p, held, partials) => loops.sumErrors(...clusters[p], ratings[p], ...scale, held, partials));

  const vertexAt = (vectors: Float64Array, errors: Float64Array, at: number): SvdVertex => ({
    factors: Array.from(vectors.subarray(at, at + rank)),
    implicit: Array.from(vectors.subarray(at + rank, at + 2 * rank)),
    bias: vectors[at + 2 * rank],
    norm: vectors[at + 2 * rank + 1],
    squaredError: errors[at],
  });
  return withSlotValues(
    start,
    model.map((vectors, owner) =>
      Array.from(vertices.masks[owner], (_, slot) => vertexAt(vectors, sums[owner], slot * width)),
    ),
  );
}
