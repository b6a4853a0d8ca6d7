import { expect, it } from 'vitest';
import { axisByPartition } from './matrix-axis.ts';

const ids = [0, 1, 2, 3, 4, 5];
const placed = (count, place) => ({
  vertices: [...ids, 6].map((id) => ({ id })),
  edgePartitions: Array.from({ length: count }),
  edges: ids.flatMap((srcId) => ids.map((dstId) => ({ srcId, dstId, partition: place(srcId, dstId) }))),
});
const bands = (graph, end) => axisByPartition(graph, end).bands.map(({ partitions }) => partitions.join());

it('finds stripes when edges follow their source', () => {
  const graph = placed(3, (src) => src % 3);
  expect(axisByPartition(graph, 'srcId').ids).toEqual([0, 3, 1, 4, 2, 5, 6]);
  expect(bands(graph, 'srcId')).toEqual(['0', '1', '2', '']);
  expect(bands(graph, 'dstId')).toEqual(['0,1,2', '']);
});

it('finds a grid, and makes none up', () => {
  const grid = placed(4, (src, dst) => (src % 2) * 2 + (dst % 2));
  expect([bands(grid, 'srcId'), bands(grid, 'dstId')]).toEqual([
    ['0,1', '2,3', ''],
    ['0,2', '1,3', ''],
  ]);
  expect(
    bands(
      placed(4, (src, dst) => (src + dst) % 4),
      'srcId',
    ),
  ).toEqual(['0,1,2,3', '']);
});
