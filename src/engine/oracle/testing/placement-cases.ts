import { GraphLoader } from '../../../formats/read/graph-loader.ts';
import { Graph } from '../../api.ts';
import { strategyNames } from '../../partitioning/names.ts';
import { bag, owners, partitions } from './answers.ts';
import { type Cases, type Fixture, type Id, rem } from './fixture.ts';

const manyCounts = [...Array.from({ length: 17 }, (_, i) => i + 1), 25, 30, 64, 101];

/** An edge's value names it, so this gives each edge's partition and the order inside partitions. */
const placement = (graph: Graph<unknown, number, Id>) => partitions(graph.edges.map((edge) => edge.attr));
const sliced = (f: Fixture, numPartitions: number) => Graph.fromEdges(f.edgeList, 0, { numPartitions });
const tuples = (f: Fixture) => f.edges.map(({ srcId, dstId }): [Id, Id] => [srcId, dstId]);
const load = (f: Fixture, canonicalOrientation: boolean, numEdgePartitions: number) =>
  GraphLoader.edgeListFile(f.edgeListText, { canonicalOrientation, numEdgePartitions });

const strategyCases = strategyNames.flatMap((name): [string, Cases[string]][] => [
  [`${name}, same count`, (f) => placement(f.graph.partitionBy(name))],
  ...[4, 7, 9].map((n): [string, Cases[string]] => [
    `${name}, ${n} partitions`,
    (f) => placement(f.graph.partitionBy(name, n)),
  ]),
  [
    `${name}, many counts`,
    (f) =>
      manyCounts.map((n) => {
        const placed = placement(f.graph.partitionBy(name, n));
        return f.edgeList.map(({ attr }) => placed.findIndex((attrs) => attrs.includes(attr)));
      }),
  ],
]);

export const placementCases: Cases = {
  'Graph.from': (f) => f.graph,
  fromEdges: (f) => Graph.fromEdges(f.edges, 5),
  fromEdgeTuples: (f) => Graph.fromEdgeTuples(tuples(f), 5),
  'fromEdgeTuples, unique': (f) => Graph.fromEdgeTuples(tuples(f), 5, { uniqueEdges: 'RandomVertexCut' }),
  'no strategy': (f) => [1, 4, 7].map((n) => placement(sliced(f, n))),
  owners: (f) => owners(f.graph.vertices),
  'owners, fromEdges': (f) => [4, 7].map((n) => owners(sliced(f, n).vertices)),
  'owners, after partitionBy': (f) => owners(f.graph.partitionBy('EdgePartition2D', 4).vertices),
  'custom strategy': (f) => placement(f.graph.partitionBy((src, dst, n) => (rem(src, 11) - rem(dst, 7)) * (n - 1), 5)),
  ...Object.fromEntries(strategyCases),
  edgeListFile: (f) => load(f, false, 1),
  'edgeListFile, canonical': (f) => load(f, true, 1),
  'edgeListFile, 3 partitions': async (f) => bag((await load(f, false, 3)).edges),
};
