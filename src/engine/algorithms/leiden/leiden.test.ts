// Louvain's tests hold Leiden to its program and to the modularity of its labels.
import { expect, it } from 'vitest';
import { Graph } from '../../api.ts';
import { rmat } from '../../generators/shapes.ts';
import { bothForms } from '../testing/compare.ts';

/** How many more pieces than communities there are, once the edges between communities are gone. */
function extraPieces({ graph }) {
  const pieces = graph.subgraph({ epred: (t) => t.srcAttr === t.dstAttr }).connectedComponents();
  const count = ({ vertices }) => new Set(vertices.collect().map(([, label]) => label)).size;
  return count(pieces) - count(graph);
}

it("every community is connected, on graphs where Louvain's are not", () => {
  const graphs = Array.from({ length: 12 }, (_, seed) => Graph.fromData(rmat(2048, 10_000, 16 + seed)));
  expect(graphs.some((graph) => extraPieces(graph.louvain()) > 0)).toBe(true);
  expect(graphs.map((graph) => extraPieces(graph.leiden()))).toEqual(graphs.map(() => 0));
});

it('the program makes the moves of the kernel through several levels', async () => {
  const [kernel, stepped] = await bothForms('leiden', { seed: '5' }, rmat(256, 700, 1));
  expect(stepped.columns).toEqual(kernel.columns);
});
