// A position for every vertex of the open graph.

import { create } from 'zustand';
import type { Field, GraphData, IdColumn } from '../../../engine/graph-data.ts';
import { layOutWholeGraph } from '../../../workers/browser/layout.ts';
import { mapColumns, planeColumns } from '../../../workers/layout/whole/place-columns.ts';
import type { LayoutChoice, WholeLayout } from '../../../workers/layout/whole/whole-layout.ts';
import { messageOf } from '../../kit/text.ts';
import { useGraph } from '../document/graph.ts';
import { useLayoutChoice } from '../document/layout-choice.ts';
import { reshapingNow } from '../document/transforms.ts';

interface WholeLayoutState {
  /** The vertices that the positions are of. */
  readonly ids?: IdColumn;
  readonly layout?: WholeLayout;
  /** Set while the layout is still being made. */
  readonly progress?: number;
  readonly isStopped?: boolean;
  readonly problem?: string;
}

export const useWholeLayout = create<WholeLayoutState>(() => ({}));

interface Made {
  readonly ids: IdColumn;
  readonly choice: LayoutChoice;
  /** Only a graph that was filtered from the same one inherits its positions. */
  readonly reshaping: string;
  readonly direction: string;
  readonly layout: WholeLayout;
}

/** The last layout that was finished or stopped. Filtering takes its positions from here, and so does undoing that. */
let made: Made | undefined;
let working: { readonly request: Omit<Made, 'layout'>; readonly abort: AbortController } | undefined;

/** Layers say which way the edges point, so they cannot be kept once that has changed. */
function directionNow(): string {
  if (useLayoutChoice.getState().kind !== 'layered') return 'any';
  const { graph } = useGraph.getState();
  const reversals = graph?.pipeline?.transforms.filter(({ kind }) => kind === 'reverse').length ?? 0;
  return graph?.data.directed ? `reversed ${reversals} times` : 'none';
}

/** The positions of some of the vertices that a layout has. There are none if it lacks any. */
function keptPositions({ ids: before, layout }: Made, ids: IdColumn): WholeLayout | undefined {
  if (ids === before) return layout;
  const positions = new Float32Array(2 * ids.length);
  const aside = layout.aside && new Uint8Array(ids.length);
  // Both columns ascend, so one pass finds every vertex.
  for (let vertex = 0, old = 0; vertex < ids.length; vertex++) {
    while (old < before.length && before[old] < ids[vertex]) old++;
    if (before[old] !== ids[vertex]) return undefined;
    positions[2 * vertex] = layout.positions[2 * old];
    positions[2 * vertex + 1] = layout.positions[2 * old + 1];
    if (aside) aside[vertex] = layout.aside?.[old] ?? 0;
  }
  // The note counts the vertices that are set aside, and the filter may have taken some.
  const asideNote = aside?.includes(1) ? 'Vertices without a place are below, without edges.' : undefined;
  return { ...layout, positions, aside, note: aside ? asideNote : layout.note };
}

/** The positions that the open graph inherits from the graph that it was filtered from, if any. */
export function inheritedLayout({ ids }: GraphData): WholeLayout | undefined {
  const { ids: shownIds, layout } = useWholeLayout.getState();
  // A layout that is still being refined is as good to inherit from as a finished one.
  const source = working && layout && shownIds === working.request.ids ? { ...working.request, layout } : made;
  if (source?.reshaping !== reshapingNow() || source.choice !== useLayoutChoice.getState()) return undefined;
  if (source.direction !== directionNow()) return undefined;
  made = source;
  return keptPositions(source, ids);
}

/** Copying a million names to the worker would take a second, so it gets only the columns that it may read. */
function fieldsFor({ vertexFields }: GraphData, { kind, groupBy, x, y }: LayoutChoice): Field[] {
  const places = [...(mapColumns(vertexFields) ?? []), ...(planeColumns(vertexFields) ?? [])];
  const names = kind === 'grouped' ? [groupBy] : kind === 'axes' ? [x, y] : [];
  return vertexFields.filter((field) => names.includes(field.name) || places.includes(field));
}

export async function layOutAgain(graph: GraphData): Promise<void> {
  working?.abort.abort();
  const { ids, src, dst, directed } = graph;
  const request = {
    ids,
    choice: useLayoutChoice.getState(),
    reshaping: reshapingNow(),
    direction: directionNow(),
  };
  const abort = new AbortController();
  working = { request, abort };
  made = undefined;
  // The picture that is there stays until the first new one comes.
  useWholeLayout.setState({ progress: 0, isStopped: false, problem: undefined });
  try {
    const layout = await layOutWholeGraph(
      { numVertices: ids.length, src, dst, directed, fields: fieldsFor(graph, request.choice), choice: request.choice },
      {
        signal: abort.signal,
        onProgress: (progress, rough) => useWholeLayout.setState({ ids, layout: rough, progress }),
      },
    );
    made = { ...request, layout };
    useWholeLayout.setState({ ids, layout }, true);
  } catch (error) {
    if (abort.signal.aborted) return;
    useWholeLayout.setState({ progress: undefined, problem: `The layout failed. ${messageOf(error)}` });
  }
  working = undefined;
}

/** Lays the graph out, unless that is under way or it can inherit its positions. */
export function requireWholeLayout(graph: GraphData): void {
  if (working?.request.ids === graph.ids && working.request.choice === useLayoutChoice.getState()) return;
  const layout = inheritedLayout(graph);
  if (!layout) return void layOutAgain(graph);
  dropLayoutWork();
  useWholeLayout.setState({ ids: graph.ids, layout }, true);
}

export function dropLayoutWork(): void {
  working?.abort.abort();
  working = undefined;
  useWholeLayout.setState({ progress: undefined });
}

/** Keeps the picture as far as it has come. */
export function stopWholeLayout(): void {
  const { ids, layout } = useWholeLayout.getState();
  if (working && layout && ids === working.request.ids) made = { ...working.request, layout };
  dropLayoutWork();
  useWholeLayout.setState({ isStopped: true });
}
