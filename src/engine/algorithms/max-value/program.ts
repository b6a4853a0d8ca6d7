import { definePregel } from '../../define-pregel.ts';
import type { VertexId } from '../../graph-data.ts';

// The largest value that can reach each vertex: the first example of the Pregel paper (Malewicz et al., 2010). A vertex
// passes its value on when it is new, and keeps the largest that it has seen.
type State = { value: VertexId; previous: VertexId | null };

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
