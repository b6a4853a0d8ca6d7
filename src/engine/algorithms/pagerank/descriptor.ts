import { checkNumber } from '../../checks.ts';
import { algorithm } from '../../trace/scopes.ts';
import type { Descriptor, Parameter } from '../descriptor.ts';
import { conventions, defaultTol, type PageRankOptions, pageRank } from './method.ts';

export const resetProbParameter: Parameter = {
  name: 'resetProb',
  label: 'Reset probability',
  description: 'The chance of a restart at each step.',
  type: 'number',
  default: 0.15,
  min: 0,
  max: 1,
};

export const descriptor: Descriptor<PageRankOptions & { start?: string }> = {
  name: 'pagerank',
  title: 'PageRank',
  summary: 'Ranks each vertex by the ranks of the vertices that link to it.',
  conventions:
    'With graphx, ranks sum to the vertex count, and rank lost in sinks is made up by one rescale at the end. With ' +
    'probability, sinks are redistributed each round and ranks sum to 1, as in NetworkX. Personalized ranks sum to 1.',
  parameters: [
    {
      name: 'tol',
      label: 'Tolerance',
      description: 'Stop when no rank changes by more than this.',
      type: 'number',
      default: defaultTol,
      min: 0,
    },
    {
      name: 'iterations',
      label: 'Iterations',
      description: 'Run this many rounds instead.',
      type: 'integer',
      min: 1,
      replaces: 'tol',
    },
    resetProbParameter,
    {
      name: 'source',
      label: 'Source',
      description: 'Personalize: restart only at this vertex.',
      type: 'vertex',
      required: false,
    },
    {
      name: 'weighted',
      label: 'Weighted',
      description: 'Share rank in proportion to edge weights.',
      type: 'boolean',
      default: false,
    },
    {
      name: 'convention',
      label: 'Convention',
      description: 'How sinks are treated and ranks are scaled.',
      type: 'choice',
      default: 'graphx',
      choices: conventions,
    },
    {
      name: 'start',
      label: 'Start from',
      description: 'A vertex column of earlier ranks to go on from, with iterations.',
      type: 'column',
      required: false,
    },
  ],
  output: { label: 'Rank', kind: 'quantity', field: 'rank' },
  run: (graph, { start, ...options }) =>
    algorithm(() => {
      if (start === undefined) return pageRank(graph, options);
      const prePageRank = graph
        .subgraph({ vpred: (_id, row) => row[start] !== null })
        .mapVerticesAs('Reading the start rank', (_id, row) => checkNumber(start, row[start], 0));
      return pageRank(graph, { ...options, prePageRank });
    }),
};
