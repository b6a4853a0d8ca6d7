import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { SuperstepError } from '../../engine/errors.ts';
import type { GraphData } from '../../engine/graph-data.ts';
import { readGraph } from '../read/read-graph.ts';
import type { InputFile, ReadOptions } from '../read/read-options.ts';
import { readShare } from '../read/tables/read-share.ts';
import type { Share, ShareOrder } from '../read/tables/share.ts';

export function memoryFile(content: string | Uint8Array, name = 'graph.txt', chunkSize = 1 << 16): InputFile {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return {
    name,
    size: bytes.length,
    *chunks() {
      for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
    },
  };
}

/** The same file with threads that work in this one. `onShare` sees what each gives. */
export function withThreads(
  content: Uint8Array,
  name: string,
  count: number,
  onShare: (share?: Share) => void,
): InputFile {
  const file = { ...memoryFile(content, name), slice: async (start: number, end: number) => content.slice(start, end) };
  const read = async (order: ShareOrder) => {
    const share = await readShare(file, structuredClone(order)).catch(() => undefined);
    onShare(share);
    return structuredClone(share);
  };
  return { ...file, threads: { count, read } };
}

/** All that a reading gives, as plain data, or the message that it stops with. */
export async function outcomeOf(file: InputFile, options: ReadOptions) {
  try {
    const { graph, ...rest } = await readGraph(file, options);
    return { ...plain(graph), ...rest, areLists: graph.edgeFields.map(({ values }) => Array.isArray(values)) };
  } catch (error) {
    if (error instanceof SuperstepError) return error.message;
    throw error;
  }
}

export function diskFile(path: string): InputFile {
  return { name: basename(path), chunks: () => createReadStream(path) };
}

/** A graph in plain arrays, to compare with literals. */
export function plain(graph: GraphData) {
  const fields = (list: GraphData['edgeFields']) =>
    Object.fromEntries(list.map(({ name, values }) => [name, [...values]]));
  return {
    ids: [...graph.ids],
    edges: Array.from(graph.src, (source, edge) => [graph.ids[source], graph.ids[graph.dst[edge]]]),
    directed: graph.directed,
    vertexFields: fields(graph.vertexFields),
    edgeFields: fields(graph.edgeFields),
  };
}

export async function read(content: string | Uint8Array, options?: ReadOptions, name?: string) {
  const { graph, format, notes, warnings = [] } = await readGraph(memoryFile(content, name), options);
  return { ...plain(graph), format, notes: notes.join('\n'), warnings: warnings.join('\n') };
}

export async function bytesOf(chunks: AsyncIterable<string | Uint8Array>): Promise<Buffer> {
  const buffers = [];
  for await (const chunk of chunks) buffers.push(Buffer.from(chunk));
  return Buffer.concat(buffers);
}
