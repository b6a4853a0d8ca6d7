import { expect, it } from 'vitest';
import { traced } from '../../workers/testing/clusters.ts';
import { rmat } from '../generators/shapes.ts';
import { loadStrategyNames } from './names.ts';

const graph = rmat(256, 3000, 4);
const placed = async (strategy, partitions, workers = 2) =>
  (await traced(workers, { graph, strategy, partitions, program: { kind: 'algorithm', name: 'degrees', params: {} } }))
    .graphs[0];

it.each(loadStrategyNames)(
  '%s: the figures of a placement agree with its edges, on any number of workers',
  async (strategy) => {
    const record = await placed(strategy, 7);
    expect((await placed(strategy, 7, 1)).edges).toEqual(record.edges);
    const held = (test) => new Set(record.edges.filter(test).flatMap(({ srcId, dstId }) => [srcId, dstId])).size;
    const copies = [...graph.ids].map(
      (id) => new Set(record.edges.filter((e) => e.srcId === id || e.dstId === id).map((e) => e.partition)).size,
    );
    expect(record).toMatchObject({
      numEdges: 3000,
      numReplicated: held(() => true),
      maxReplicas: Math.max(...copies),
      edgePartitions: Array.from({ length: 7 }, (_, p) => ({
        edges: record.edges.filter((e) => e.partition === p).length,
        replicas: held((e) => e.partition === p),
      })),
    });
  },
);

it.each([4, 7, 9, 12, 16, 30])('2D keeps a vertex within 2√%i replicas', async (partitions) => {
  expect((await placed('EdgePartition2D', partitions)).maxReplicas).toBeLessThanOrEqual(2 * Math.sqrt(partitions));
});

it('an edge cut keeps each edge with its source, and hashing by degree with its end of lower degree', async () => {
  const cut = await placed('EdgeCut', 5);
  const owner = new Map(cut.vertices.map(({ id, owner }) => [id, owner]));
  expect(cut.edges.filter(({ srcId, partition }) => owner.get(srcId) !== partition)).toEqual([]);

  const { edges } = await placed('DegreeBasedHashing', 5);
  const degree = new Map(
    [...graph.ids].map((id) => [
      id,
      edges.filter((e) => e.srcId === id).length + edges.filter((e) => e.dstId === id).length,
    ]),
  );
  const lesser = ({ srcId, dstId }) => [srcId, dstId].sort((a, b) => degree.get(a) - degree.get(b) || a - b)[0];
  expect(new Set(edges.map((edge) => `${lesser(edge)} ${edge.partition}`)).size).toBe(new Set(edges.map(lesser)).size);
});

it('HDRF stays balanced on sorted input, with fewer replicas than a random cut', async () => {
  const [hdrf, random] = [await placed('HDRF', 16), await placed('RandomVertexCut', 16)];
  const replicas = ({ edgePartitions }) => edgePartitions.reduce((sum, partition) => sum + partition.replicas, 0);
  expect(Math.max(...hdrf.edgePartitions.map(({ edges }) => edges))).toBeLessThanOrEqual(Math.ceil((1.05 * 3000) / 16));
  expect(replicas(hdrf)).toBeLessThan(0.7 * replicas(random));
});

it('takes a user’s function as text, and names its faults', async () => {
  const { edges } = await placed({ source: '(src: number, dst: number, n: number) => (src + dst) % n' }, 3);
  expect(edges.filter(({ srcId, dstId, partition }) => (srcId + dstId) % 3 !== partition)).toEqual([]);
  await expect(placed({ source: '(src) => src.x.y' }, 3)).rejects.toThrow(
    /^The strategy, line 1: The partition strategy failed on edge/,
  );
});
