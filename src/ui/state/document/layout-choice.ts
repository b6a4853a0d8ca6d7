import { create } from 'zustand';
import type { GraphData } from '../../../engine/graph-data.ts';
import { reshapes } from '../../../tables/transform.ts';
import { isRecordedWhole, maxDrawnVertices } from '../../../workers/layout/part.ts';
import type { LayoutChoice } from '../../../workers/layout/whole/whole-layout.ts';
import { useGraph } from './graph.ts';
import { useLargeGraph } from './large-graph.ts';

const automatic: LayoutChoice = { kind: 'auto' };

export const useLayoutChoice = create<LayoutChoice>(() => automatic);

export function chooseLayout(changes: Partial<LayoutChoice>): void {
  useLayoutChoice.setState(changes);
}

export function resetLayoutChoice(): void {
  if (useLayoutChoice.getState().kind !== 'auto') useLayoutChoice.setState(automatic, true);
}

/**
 * Whether the graph is drawn as an overview, which starts from points and zooms in to detail. A large graph is, unless
 * the user chose a part of it. A small one is drawn in detail throughout, unless the user chose a layout or filters a large one.
 */
export function useIsOverview(graph: GraphData | undefined): boolean {
  const isWhole = useLargeGraph(({ drawn }) => drawn === 'whole');
  const isChosen = useLayoutChoice(({ kind }) => kind !== 'auto');
  // While a slider thins out a large graph, the picture must not change its kind.
  const isFilteredLive = useGraph(({ graph: open }) => {
    const last = open?.pipeline?.transforms.findLast(
      (each) => reshapes(each) || each.kind === 'range' || each.kind === 'values',
    );
    return (
      open?.pipeline !== undefined && last !== undefined && !reshapes(last) && !isRecordedWhole(open.pipeline.opened)
    );
  });
  if (!graph?.ids.length || graph.ids.length > maxDrawnVertices) return false;
  return isRecordedWhole(graph) ? isChosen || isFilteredLive : isWhole;
}
