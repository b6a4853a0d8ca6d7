import { create } from 'zustand';
import type { GraphData } from '../../../engine/graph-data.ts';
import { isRecordedWhole, maxDrawnVertices } from '../../../workers/layout/part.ts';
import type { LayoutChoice } from '../../../workers/layout/whole/whole-layout.ts';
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
 * the user chose a part of it. A small one is drawn in detail throughout, unless the user chose a layout.
 */
export function useIsOverview(graph: GraphData | undefined): boolean {
  const isWhole = useLargeGraph(({ drawn }) => drawn === 'whole');
  const isChosen = useLayoutChoice(({ kind }) => kind !== 'auto');
  if (!graph?.ids.length || graph.ids.length > maxDrawnVertices) return false;
  return isRecordedWhole(graph) ? isChosen : isWhole;
}
