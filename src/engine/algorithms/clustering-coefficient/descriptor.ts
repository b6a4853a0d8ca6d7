import type { Descriptor } from '../descriptor.ts';
import { clusteringCoefficient } from './method.ts';

export const descriptor: Descriptor = {
  name: 'clustering-coefficient',
  title: 'Clustering coefficient',
  summary: "How closely each vertex's neighbours are linked to each other.",
  conventions:
    'As in Graphalytics: with n in- and out-neighbours, the directed edges among them over n(n − 1), and 0 below two ' +
    'neighbours. An undirected edge counts both ways. Self loops and parallel edges are ignored.',
  parameters: [],
  output: { label: 'Clustering', kind: 'quantity' },
  maxSteppedEdges: 500_000,
  run: clusteringCoefficient,
};
