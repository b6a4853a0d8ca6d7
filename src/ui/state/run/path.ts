// The shortest path that the user has asked for.
import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import type { GraphData } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { withoutColumns } from '../../../tables/columns.ts';
import type { Path } from '../../../tables/paths.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { type Outcome, useWork } from '../../kit/use-work.ts';
import { useExploring } from '../document/exploring.ts';
import { useGraph } from '../document/graph.ts';

export const usePath = create<Outcome<Path & { readonly ids: GraphData['ids'] }>>(() => ({ busy: false }));

/** The path's vertices as positions in the graph's ids, from its source on. */
export function usePathVertices(graph: GraphData | undefined): readonly number[] | undefined {
  return usePath(({ value }) => (value?.ids === graph?.ids && value?.vertices.length ? value.vertices : undefined));
}

/** Searches again whenever the question or the graph changes. */
export function usePathSearch(): void {
  const graph = useGraph((state) => state.graph?.data);
  const question = useExploring((state) => state.path);
  const work = useMemo(() => {
    const { from, to, by, ignoresDirection } = question;
    const [source, target] = [from, to].map((id) => (graph ? positionOf(graph.ids, id) : -1));
    if (!graph || source < 0 || target < 0) return undefined;
    const lengths = graph.edgeFields.find(({ name }) => name === by);
    return async (signal: AbortSignal) => ({
      ids: graph.ids,
      ...(await tableJob(
        signal,
        'shortestPath',
        withoutColumns(graph),
        source,
        target,
        ignoresDirection ? 'either' : 'out',
        lengths,
      )),
    });
  }, [graph, question]);
  const { value, problem, busy } = useWork(work);
  useEffect(() => usePath.setState({ value, problem, busy }), [value, problem, busy]);
}
