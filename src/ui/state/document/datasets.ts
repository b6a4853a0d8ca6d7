// The graphs that the server offers: the bundled ones, and the file that the command was started with.
import first from 'virtual:first-graph';
import { create } from 'zustand';
import type { FileOptions, FileSource } from '../../../workers/browser/load.ts';
import type { ParameterTexts } from '../../../workers/job.ts';
import { messageOf } from '../../kit/text.ts';
import { openOrReport, showProblem, useGraph } from './graph.ts';

export interface Dataset {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly edges: string;
  readonly vertices?: string;
  readonly directed: boolean;
  readonly weight?: string;
  readonly algorithm: string;
  readonly params?: ParameterTexts;
  readonly credit: string;
  readonly licence: string;
}

interface ServedFile {
  readonly name: string;
  readonly url: string;
}

interface Opened extends ServedFile {
  readonly options?: FileOptions;
  readonly vertices?: ServedFile;
}

interface Offered {
  readonly datasets: readonly Dataset[];
  /** Tells the file that the command was given from any other, and from itself before a change on disk. */
  readonly served?: string;
}

export const useDatasets = create<Offered>(() => ({ datasets: [] }));

function served({ name, url }: ServedFile): FileSource {
  return { name, url: new URL(url, document.baseURI).href };
}

function bundled(name: string): FileSource {
  return served({ name, url: `datasets/${name}` });
}

async function fetchJson<Shape>(path: string): Promise<Shape> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${path}.`);
  return response.json();
}

export function openDataset(dataset: Dataset): Promise<void> {
  const { name, title, description, directed, weight, algorithm, params = {} } = dataset;
  const vertices = dataset.vertices ? bundled(dataset.vertices) : undefined;
  const credit = `${dataset.credit} Licence: ${dataset.licence}`;
  return openOrReport(
    { kind: 'file', edges: bundled(dataset.edges), vertices, options: { directed, weight } },
    { title, dataset: name, description, credit, suggestion: { algorithm, params } },
    // A copy, since each opening must be a graph of its own.
    name === first.name ? structuredClone(first.read) : undefined,
  );
}

/** `restore` gets the first turn, and resolves to whether it opened anything. */
export async function openFirstGraph(restore: (servedName?: string) => Promise<boolean>): Promise<void> {
  try {
    const [datasets, opened] = await Promise.all([
      fetchJson<Dataset[]>('datasets/index.json'),
      fetchJson<Opened | null>('opened.json'),
    ]);
    useDatasets.setState({ datasets, served: opened ? JSON.stringify(opened) : undefined });
    if (await restore(opened?.name)) return;
    const { graph, loading } = useGraph.getState();
    // A quick user may have opened a file already.
    if (graph || loading) return;
    if (!opened) return await openDataset(datasets[0]);
    const vertices = opened.vertices && served(opened.vertices);
    await openOrReport(
      { kind: 'file', edges: served(opened), vertices, options: opened.options },
      { title: opened.name },
    );
  } catch (error) {
    showProblem(`Could not list the bundled graphs.\n${messageOf(error)}`);
  }
}
