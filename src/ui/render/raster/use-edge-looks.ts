import { useMemo } from 'react';
import type { Field, GraphData } from '../../../engine/graph-data.ts';
import { jobsIn } from '../../../workers/browser/task.ts';
import { useTheme } from '../../kit/theme.ts';
import { useWork } from '../../kit/use-work.ts';
import { useColumnLooks } from '../../state/document/appearance.ts';
import type { LookOfEdge } from '../picture/link-looks.ts';
import type { EdgeMarks, edgeMarksOf } from './edge-marks.ts';
import { unpacked } from './view.ts';

const edgeMarksJob = jobsIn<{ edgeMarksOf: typeof edgeMarksOf }>(
  () => new Worker(new URL('./edge-marks-worker.ts', import.meta.url), { type: 'module' }),
);

export interface EdgeLooks extends EdgeMarks {
  /** The edges that the marks are of. */
  readonly src: Int32Array;
  readonly colourColumn?: Field;
  readonly widthColumn?: Field;
}

/** Nothing unless the user has chosen a column for the edges. */
export function useEdgeLooks(graph: GraphData | undefined): EdgeLooks | undefined {
  const theme = useTheme();
  const { edgeColour, edgeWidth } = useColumnLooks();
  const [colourColumn, widthColumn] = [edgeColour, edgeWidth].map((wanted) =>
    graph?.edgeFields.find(({ name }) => name === wanted),
  );
  const src = graph?.src;
  const work = useMemo(() => {
    if (!src || (!colourColumn && !widthColumn)) return undefined;
    return async (signal: AbortSignal): Promise<EdgeLooks> => ({
      ...(await edgeMarksJob(signal, 'edgeMarksOf', theme, colourColumn, widthColumn)),
      src,
      colourColumn,
      widthColumn,
    });
  }, [src, theme, colourColumn, widthColumn]);
  const { value } = useWork(work);
  return value?.src === src ? value : undefined;
}

export function lookOfEdgeIn({ src, colours, widths }: EdgeLooks): LookOfEdge {
  return (graph, edge) =>
    graph.src === src ? { colour: colours && unpacked(colours[edge]), width: widths?.[edge] } : {};
}
