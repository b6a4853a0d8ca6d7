import type { Descriptor } from '../descriptor.ts';
import { descriptor as louvain } from '../louvain/descriptor.ts';
import type { LouvainOptions } from '../louvain/method.ts';
import { leiden } from './method.ts';

export const descriptor: Descriptor<LouvainOptions> = {
  ...louvain,
  name: 'leiden',
  title: 'Leiden communities',
  summary: 'Finds communities by raising modularity, as Louvain does, and every one of them is connected.',
  maxSteppedEdges: 1500,
  run: (graph, options, { directed, report }) => {
    const found = leiden(graph, { ...options, undirected: !directed });
    report('Modularity', found.modularity);
    return found.graph;
  },
};
