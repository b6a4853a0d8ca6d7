import { create } from 'zustand';
import type { GraphData } from '../../engine/graph-data.ts';
import { type LoadRequest, loadGraph } from '../../workers/browser/load.ts';
import type { Step } from '../../workers/tables/step.ts';
import { type Suggestion, startProgram } from '../program/program-store.ts';
import { forgetSelection } from '../selection/selection-store.ts';
import { setWatches } from '../selection/watch-store.ts';
import { messageOf } from '../shared/text.ts';
import { isRunFile } from '../spark/run-file-store.ts';

/** Where a graph came from. */
export interface Origin {
  readonly title: string;
  /** The name of the bundled dataset, if it is one. */
  readonly dataset?: string;
  readonly description?: string;
  readonly credit?: string;
  readonly suggestion?: Suggestion;
}

/** The graph as it was opened, and the no-code steps that were applied to it. */
export interface Pipeline {
  readonly opened: GraphData;
  readonly steps: readonly Step[];
}

export interface OpenGraph extends Origin {
  /** What is drawn and run: the graph after its steps. */
  readonly data: GraphData;
  /** Absent without steps. `steps-store.ts` reads and sets it. */
  readonly pipeline?: Pipeline;
  readonly notes: readonly string[];
}

interface GraphState {
  readonly graph?: OpenGraph;
  readonly loading?: { readonly title: string; readonly fraction?: number };
  readonly problem?: string;
}

export const useGraph = create<GraphState>(() => ({}));

let loading: AbortController | undefined;

export function cancelLoading(): void {
  loading?.abort();
  useGraph.setState({ loading: undefined });
}

export function showProblem(problem: string | undefined): void {
  useGraph.setState({ problem });
}

/** Makes a graph the open one. What was selected or watched named vertices of the one before. */
export function setGraph(graph: OpenGraph): void {
  forgetSelection();
  setWatches([]);
  startProgram(graph.data, graph.suggestion);
  useGraph.setState({ graph, loading: undefined });
}

/** Replaces the open graph only on success. Resolves to what went wrong, if anything. */
export async function openGraph(request: LoadRequest, origin: Origin): Promise<string | undefined> {
  loading?.abort();
  loading = new AbortController();
  const { signal } = loading;
  const onProgress = (fraction?: number): void => useGraph.setState({ loading: { title: origin.title, fraction } });
  showProblem(undefined);
  onProgress();
  try {
    const { graph: data, notes } = await loadGraph(request, { signal, onProgress });
    if (data.ids.length === 0) throw new Error('It has no edges and no vertices.');
    setGraph({ ...origin, data, notes });
    return undefined;
  } catch (error) {
    if (signal.aborted) return undefined;
    useGraph.setState({ loading: undefined });
    return messageOf(error);
  }
}

/** For callers with no place of their own to show a failure. */
export async function openOrReport(request: LoadRequest, origin: Origin): Promise<void> {
  const problem = await openGraph(request, origin);
  if (problem === undefined) return;
  showProblem(`Could not open ${problem.startsWith(origin.title) ? '' : `${origin.title}: `}${problem}`);
}

export async function openFile(file: File): Promise<void> {
  if (await isRunFile(file)) return (await import('../spark/open-run-file.ts')).openRunFile(file);
  return openOrReport({ kind: 'file', edges: { name: file.name, blob: file } }, { title: file.name });
}
