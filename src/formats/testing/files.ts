import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import type { GraphData } from '../../engine/graph-data.ts';
import { readGraph } from '../read/read-graph.ts';
import type { InputFile, ReadOptions } from '../read/read-options.ts';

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
