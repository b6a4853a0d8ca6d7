import { SuperstepError } from '../../errors.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import type { Descriptor } from '../descriptor.ts';
import { largestValues } from './kernel.ts';
import program from './program.ts';

export const descriptor: Descriptor = {
  name: 'max-value',
  title: 'Largest value',
  summary: 'Spreads the largest value along the edges: the first example of Pregel.',
  conventions:
    'A vertex starts with its column named value, or else its id, and ends with the largest start value among the ' +
    'vertices that can reach it.',
  parameters: [],
  output: { label: 'Value', kind: 'quantity', field: 'value' },
  run: (graph) =>
    algorithm(() => {
      const found = isStepped() ? undefined : largestValues(graph);
      if (found) return found;
      const isText = graph.vertices.map(([id, row]) => typeof (row.value ?? id) === 'string').distinct();
      if (isText.count() > 1)
        throw new SuperstepError('The start values mix numbers and text, so none is the largest.');
      return program(graph).mapVertices((_, state) => state.value);
    }),
};
