import { definePregel } from '../define-pregel.ts';
import { SuperstepError } from '../errors.ts';
import type { VertexId } from '../graph-data.ts';
import { algorithm } from '../trace/scopes.ts';
import type { Descriptor } from './descriptor.ts';

type State = { value: VertexId; previous: VertexId | null };

// The Pregel paper's example: a vertex passes its value on when it is new, and keeps the largest that it has seen.
const program = definePregel<State, VertexId | null>(() => ({
  init: (id, row) => ({ value: (row.value ?? id) as VertexId, previous: null }),
  initialMsg: null,
  activeDirection: 'out',
  vprog: (_id, state, msg) => {
    if (msg === null) return state;
    return msg > state.value ? { value: msg, previous: state.value } : { ...state, previous: state.value };
  },
  sendMsg: (t) => {
    if (t.srcAttr.value !== t.srcAttr.previous) t.sendToDst(t.srcAttr.value);
  },
  mergeMsg: 'max',
}));

export default program;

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
      const isText = graph.vertices.map(([id, row]) => typeof (row.value ?? id) === 'string').distinct();
      if (isText.count() > 1)
        throw new SuperstepError('The start values mix numbers and text, so none is the largest.');
      return program(graph).mapVertices((_, state) => state.value);
    }),
};
