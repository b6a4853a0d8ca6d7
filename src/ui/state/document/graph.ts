import { create } from 'zustand';
import type { GraphData } from '../../../engine/graph-data.ts';
import type { ReadReport, ReadResult } from '../../../formats/read/read-options.ts';
import { isWorkspaceFile } from '../../../formats/workspace/marks.ts';
import type { Transform } from '../../../tables/transform.ts';
import {
  type FileRequest,
  type FileSource,
  type LoadRequest,
  loadGraph,
  type Refusal,
} from '../../../workers/browser/load.ts';
import { messageOf } from '../../kit/text.ts';
import { isRunFile } from '../run/run-file.ts';
import { forgetSelection } from '../view/selection.ts';
import { type Suggestion, startProgram } from './program.ts';
import { setWatches } from './watches.ts';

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
  readonly steps: readonly Transform[];
}

export interface OpenGraph extends Origin {
  /** What is drawn and run: the graph after its steps. */
  readonly data: GraphData;
  /** Absent without steps. `steps-store.ts` reads and sets it. */
  readonly pipeline?: Pipeline;
  readonly notes: readonly string[];
  readonly report?: ReadReport;
}

/** Files, and how to read them. */
export interface Import {
  readonly request: FileRequest;
  readonly origin: Origin;
}

interface GraphState {
  readonly graph?: OpenGraph;
  /** Counts the graphs opened, but not edits and steps. Each opening begins another workspace. */
  readonly openings: number;
  readonly loading?: { readonly title: string; readonly fraction?: number };
  readonly problem?: string;
  /** What the open graph was read from, what `problem` is about, and what the import preview shows. */
  readonly source?: Import;
  readonly refused?: Import & { readonly canSkip: boolean };
  readonly reviewing?: Import;
}

export const useGraph = create<GraphState>(() => ({ openings: 0 }));

let loading: AbortController | undefined;

export function cancelLoading(): void {
  loading?.abort();
  useGraph.setState({ loading: undefined });
}

export function showProblem(problem: string | undefined): void {
  useGraph.setState({ problem, refused: undefined });
}

export function review(reviewing: Import | undefined): void {
  showProblem(undefined);
  useGraph.setState({ reviewing });
}

/** Makes a graph the open one. What was selected or watched named vertices of the one before. */
export function setGraph(graph: OpenGraph): void {
  forgetSelection();
  setWatches([]);
  startProgram(graph.data, graph.suggestion);
  useGraph.setState(({ openings }) => ({ graph, loading: undefined, source: undefined, openings: openings + 1 }));
}

/** Replaces the open graph only on success. Resolves to what went wrong, if anything. `known` spares the reading. */
export async function openGraph(request: LoadRequest, origin: Origin, known?: ReadResult): Promise<string | undefined> {
  loading?.abort();
  loading = new AbortController();
  const { signal } = loading;
  const onProgress = (fraction?: number): void => useGraph.setState({ loading: { title: origin.title, fraction } });
  showProblem(undefined);
  onProgress();
  const read = await (known ? Promise.resolve(known) : loadGraph(request, { signal, onProgress })).catch(
    (error): Refusal => ({ problem: messageOf(error) }),
  );
  if (signal.aborted) return undefined;
  const source = request.kind === 'file' ? { request, origin } : undefined;
  if ('graph' in read && read.graph.ids.length > 0) {
    setGraph({ ...origin, data: read.graph, notes: read.notes, report: read.report });
    useGraph.setState({ source });
    return undefined;
  }
  const refusal: Refusal = 'graph' in read ? { problem: 'It has no edges and no vertices.' } : read;
  useGraph.setState({ loading: undefined, refused: source && { ...source, canSkip: refusal.canSkip === true } });
  if (refusal.question && !useGraph.getState().reviewing) review(source);
  return refusal.problem;
}

/** For callers with no place of their own to show a failure. */
export async function openOrReport(request: LoadRequest, origin: Origin, known?: ReadResult): Promise<void> {
  const problem = await openGraph(request, origin, known);
  if (problem === undefined || useGraph.getState().reviewing) return;
  useGraph.setState({
    problem: `Could not open ${problem.startsWith(origin.title) ? '' : `${origin.title}: `}${problem}`,
  });
}

async function openFile(file: File): Promise<void> {
  if (await isWorkspaceFile(file, file.name))
    return (await import('../workspace/open-workspace.ts')).openWorkspaceFile(file);
  if (await isRunFile(file)) return (await import('../run/open-run-file.ts')).openRunFile(file);
  return openOrReport({ kind: 'file', edges: { name: file.name, blob: file } }, { title: file.name });
}

export function openSource(edges: FileSource): Promise<void> {
  if ('blob' in edges && edges.blob instanceof File) return openFile(edges.blob);
  return openOrReport({ kind: 'file', edges }, { title: edges.name });
}

export function openSkippingBadLines({ request, origin }: Import): Promise<void> {
  return openOrReport({ ...request, options: { ...request.options, skipBadLines: true } }, origin);
}
