import { SuperstepError } from '../engine/errors.ts';
import { GraphDraft } from './graph-draft.ts';
import { refuseOtherText } from './other-formats.ts';
import { readAdjacencyList } from './read-adjacency-list.ts';
import { readEdgeList } from './read-edge-list.ts';
import type { InputFile, ReadOptions, ReadResult } from './read-options.ts';
import { readVertexTable } from './read-vertex-table.ts';
import { bestDelimiter, detectSeparator } from './text/separator.ts';
import { TextFile } from './text/text-file.ts';

type Reader = (file: TextFile, draft: GraphDraft, options: ReadOptions) => Promise<void>;

const READERS = {
  edgelist: (file, ...rest) => readEdgeList(file, ' ', ...rest),
  csv: (file, ...rest) => readEdgeList(file, bestDelimiter(file, [';', ',', '|', '\t']) ?? ',', ...rest),
  tsv: (file, ...rest) => readEdgeList(file, '\t', ...rest),
  adjlist: readAdjacencyList,
} satisfies Record<string, Reader>;

type FormatName = keyof typeof READERS;

export const formatNames: readonly string[] = Object.keys(READERS);

/** Reads a graph file, and a vertex table if one is given. Whatever is wrong with them is a `SuperstepError`. */
export async function readGraph(file: InputFile, options: ReadOptions = {}): Promise<ReadResult> {
  const given = options.format === undefined ? undefined : checkFormat(options.format);
  const draft = new GraphDraft();
  const text = await TextFile.open(file, options.onProgress);
  const format = given ?? detectFormat(text);
  await READERS[format](text, draft, options);
  if (draft.ends.length === 0) draft.notes.push(`${file.name} has no edges.`);

  const vertices = options.vertices && (await TextFile.open(options.vertices));
  if (vertices) {
    refuseOtherText(vertices.name, vertices.sample, vertices.dataSample);
    await readVertexTable(vertices, draft);
  }
  for (const read of [text, vertices]) {
    if (read?.usedCodePage)
      draft.notes.push(`${read.name} is not UTF-8 and is read as Windows-1252. If names look wrong, save it as UTF-8.`);
  }
  const directed = options.directed ?? draft.directed;
  if (directed === undefined) draft.notes.push('Edges are read as directed. If they are not, use --undirected.');
  return { graph: draft.finish(directed ?? true), format, notes: draft.notes };
}

function checkFormat(name: string): FormatName {
  const format = name.toLowerCase();
  if (formatNames.includes(format)) return format as FormatName;
  throw new SuperstepError(`There is no format "${name}". --format takes ${formatNames.join(', ')}.`);
}

function detectFormat(file: TextFile): FormatName {
  refuseOtherText(file.name, file.sample, file.dataSample);
  if (/\.adj(?:list)?$/i.test(file.name)) return 'adjlist';
  const separator = detectSeparator(file);
  if (separator === ' ') return 'edgelist';
  return separator === '\t' ? 'tsv' : 'csv';
}
