import { algorithm, isStepped } from '../../trace/scopes.ts';
import type { Descriptor } from '../descriptor.ts';
import { resetProbParameter } from '../pagerank/descriptor.ts';
import { NamedColumns } from '../shared/named-columns.ts';
import { ranksFromEach } from './kernel.ts';
import { type ParallelPageRankOptions, parallelPersonalizedPageRank, settingsOf } from './method.ts';

export const descriptor: Descriptor<ParallelPageRankOptions> = {
  name: 'parallel-personalized-pagerank',
  title: 'PageRank from several sources',
  summary: 'Personalized PageRank for several sources in one run.',
  conventions: 'One column per source, each summing to 1.',
  parameters: [
    {
      name: 'sources',
      label: 'Sources',
      description: 'The vertices to restart at, with commas between.',
      type: 'vertices',
      required: true,
    },
    {
      name: 'iterations',
      label: 'Iterations',
      description: 'How many rounds to run.',
      type: 'integer',
      default: 20,
      min: 1,
    },
    resetProbParameter,
  ],
  output: { label: 'Rank', kind: 'quantity' },
  run: (graph, options) =>
    isStepped()
      ? algorithm(() =>
          parallelPersonalizedPageRank(graph, options).mapVertices((_id, ranks) =>
            Object.fromEntries(options.sources.map((source, i) => [source, ranks[i]])),
          ),
        )
      : new NamedColumns(graph, options.sources, ranksFromEach(graph, settingsOf(graph, options)).columns),
};
