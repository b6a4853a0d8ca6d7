import { create } from 'zustand';
import type { GraphData } from '../../../engine/graph-data.ts';
import type { ReadReport, ReadResult } from '../../../formats/read/read-options.ts';
import type { Transform } from '../../../tables/transform.ts';
import { type FileRequest, type LoadRequest, loadGraph, type Refusal } from '../../../workers/browser/load.ts';
import { messageOf } from '../../kit/text.ts';
import type { Suggestion } from './program.ts';

/** Where a graph came from. */
export interface Origin {
  readonly title: string;
  /** The name of the bundled dataset, if it is one. */
  readonly dataset?: string;
  readonly description?: string;
  readonly credit?: string;
  readonly suggestion?: Suggestion;
}

/** The graph as it was opened, and the transforms that were applied to it. */
export interface Pipeline {
  readonly opened: GraphData;
  readonly transforms: readonly Transform[];
}

export interface OpenGraph extends Origin {
  /** What is drawn and run: the graph after its transforms. */
  readonly data: GraphData;
  /** Absent without transforms. `transforms.ts` reads and sets it. */
  readonly pipeline?: Pipeline;
  readonly notes: readonly string[];
  /** Those of the notes that may change the answer. */
  readonly warnings?: readonly string[];
  readonly report?: ReadReport;
}

/** Files, and how to read them. */
export interface Import {
  readonly request: FileRequest;
  readonly origin: Origin;
}

interface GraphState {
  readonly graph?: OpenGraph;
  /** Counts the graphs opened, but not edits and transforms. Each opening begins another workspace. */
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

export function showLoading(loading: GraphState['loading']): void {
  useGraph.setState({ loading });
}

export function showProblem(problem: string | undefined): void {
  useGraph.setState({ problem, refused: undefined });
}

export function review(reviewing: Import | undefined): void {
  showProblem(undefined);
  useGraph.setState({ reviewing });
}

/** Makes a graph the open one. `effects.ts` lists what follows from that. */
export function setGraph(graph: OpenGraph): void {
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
    setGraph({ ...origin, data: read.graph, notes: read.notes, warnings: read.warnings, report: read.report });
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

export function openSkippingBadLines({ request, origin }: Import): Promise<void> {
  return openOrReport({ ...request, options: { ...request.options, skipBadLines: true } }, origin);
}

/** Shows another form of the open graph, such as an edited or a transformed one, within the same workspace. */
export function changeGraph(graph: OpenGraph | undefined): void {
  useGraph.setState({ graph });
}
