// The built-in vertex programs, each with what its descriptor does to the last values.
import bfs from '../../../engine/algorithms/bfs/program.ts';
import connectedComponents from '../../../engine/algorithms/connected-components/program.ts';
import maxValue from '../../../engine/algorithms/max-value/program.ts';
import shortestPaths from '../../../engine/algorithms/shortest-paths/program.ts';
import sssp from '../../../engine/algorithms/sssp/program.ts';
import { SuperstepError } from '../../../engine/errors.ts';
import type { VertexId } from '../../../engine/graph-data.ts';
import type { VertexProgramName } from '../../../spark/route.ts';
import type { Loaded } from './load.ts';

/** No task sees all the start values, so a mix shows only where an edge joins its two kinds. */
function comparableMaxValue(): ReturnType<typeof maxValue.program> {
  const program = maxValue.program({});
  return {
    ...program,
    sendMsg(t) {
      if ((typeof t.srcAttr.value === 'string') !== (typeof t.dstAttr.value === 'string'))
        throw new SuperstepError('The start values mix numbers and text, so none is the largest.');
      program.sendMsg(t);
    },
  };
}

export const builtIns = {
  bfs,
  sssp,
  'connected-components': connectedComponents,
  'max-value': { program: comparableMaxValue, finish: (state: { value: unknown }) => state.value },
  'shortest-paths': {
    program: shortestPaths.program,
    finish: (hops: Map<VertexId, number>, { landmarks }: { landmarks: VertexId[] }) =>
      Object.fromEntries(landmarks.map((landmark) => [landmark, hops.get(landmark) ?? Infinity])),
  },
} as unknown as Readonly<Record<VertexProgramName, Loaded>>;
