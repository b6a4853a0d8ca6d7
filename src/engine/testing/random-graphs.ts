import fc from 'fast-check';

const pool = [0, 1, 2, 3, 5, 8, 9, 13, -1, -7, 8193, 2 ** 32, 2 ** 53 - 1];

/** Multigraphs with self loops, parallel edges and isolated vertices, the empty graph included. Edges are [src, dst, weight]. */
export const multigraphs = fc.subarray(pool).chain((ids) =>
  fc.record({
    ids: fc.constant(ids),
    edges:
      ids.length === 0
        ? fc.constant([])
        : fc.array(fc.tuple(fc.constantFrom(...ids), fc.constantFrom(...ids), fc.integer({ min: 0, max: 9 })), {
            maxLength: 30,
            size: 'max',
          }),
  }),
);

export function dataOf({ ids, edges }, directed = true) {
  const sorted = Float64Array.from(ids).sort();
  const position = new Map(Array.from(sorted, (id, i) => [id, i]));
  return {
    ids: sorted,
    src: Int32Array.from(edges, ([src]) => position.get(src)),
    dst: Int32Array.from(edges, ([, dst]) => position.get(dst)),
    directed,
    vertexFields: [],
    edgeFields: [{ name: 'weight', values: Float64Array.from(edges, ([, , weight = 1]) => weight) }],
  };
}
