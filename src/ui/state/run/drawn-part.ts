import { useMemo } from 'react';
import type { GraphData, IdColumn } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { type DrawnPart, isRecordedWhole } from '../../../workers/layout/part.ts';
import { type Fold, useLargeGraph } from '../document/large-graph.ts';
import { useProgram } from '../document/program.ts';
import { useFocus } from '../view/focus.ts';
import { numbersOf, useAnswer } from './answer.ts';
import { useOutput } from './moment.ts';

/** The top of the result, once there is one of numbers that can be ranked. */
export function useTop(graph: GraphData | undefined): DrawnPart | undefined {
  const program = useProgram();
  const result = useAnswer(({ answer }) =>
    answer?.program === program && answer.graph === graph ? answer.result : undefined,
  );
  const { field, kind } = useOutput();
  return useMemo(() => {
    const values = result && numbersOf(result, { field, kind });
    return (
      values && { kind: 'top', ids: result.columns[0].values as IdColumn, values, lowestFirst: kind === 'distance' }
    );
  }, [result, field, kind]);
}

/** The user's choice, as the layout and the run need it. A part is the same object for the same choice. */
export function usePart(graph: GraphData | undefined): { readonly part?: DrawnPart; readonly fold?: Fold } {
  const { drawn, centre, expanded } = useLargeGraph();
  const top = useTop(graph);
  const around = useMemo((): DrawnPart => {
    const centres = [centre, ...expanded].map((id) => (graph && id !== undefined ? positionOf(graph.ids, id) : -1));
    return { kind: 'around', fromHub: centres[0] < 0, centres: centres.filter((place) => place >= 0) };
  }, [graph, centre, expanded]);
  const vertices = useFocus(({ inView }) => (inView?.ids === graph?.ids ? inView?.vertices : undefined));
  const inView = useMemo((): DrawnPart | undefined => vertices && { kind: 'view', vertices }, [vertices]);
  if (!graph || isRecordedWhole(graph) || drawn === 'core') return {};
  if (drawn === 'whole') return { part: inView };
  if (drawn === 'top') return { part: top };
  return drawn === 'around' ? { part: around } : { fold: drawn };
}
