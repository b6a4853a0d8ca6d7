import { checkOptions } from '../../engine/checks.ts';
import { SuperstepError } from '../../engine/errors.ts';
import { type BuildOptions, Graph } from '../../engine/graph.ts';
import type { EdgeRow, GraphData, VertexRow } from '../../engine/graph-data.ts';
import { runtime } from '../../engine/runtime/runtime.ts';
import { blobFile } from './input-files.ts';
import { readGraph } from './read-graph.ts';
import type { InputFile, ReadSettings } from './read-options.ts';
import { READ_SETTING_NAMES } from './read-options.ts';

/** A file's text or bytes, or a `Blob` such as a browser's `File` or Node's `fs.openAsBlob(path)`. */
export type FileContent = string | Uint8Array | Blob;

export interface LoadOptions extends ReadSettings, BuildOptions {
  /** A vertex table, joined by id. */
  readonly vertices?: FileContent;
}

/** A Blob would take anything else for its description, and read "[object Promise]" as an edge. */
function checkContent(content: unknown, name: string): void {
  if (typeof content === 'string' || ArrayBuffer.isView(content)) return;
  const kind = Object.prototype.toString.call(content).slice('[object '.length, -1);
  if (content instanceof Blob || kind.endsWith('ArrayBuffer')) return;
  const advice = kind === 'Promise' ? ' Is an await missing?' : '';
  throw new SuperstepError(`Expected text, bytes or a Blob as ${name}, but found ${kind}.${advice}`);
}

export function inputOf(content: FileContent, fallbackName: string): InputFile {
  checkContent(content, fallbackName);
  const blob = content instanceof Blob ? content : new Blob([content as BlobPart]);
  return blobFile(blob, 'name' in blob && blob.name ? String(blob.name) : fallbackName);
}

function canonical(data: GraphData): GraphData {
  const { src, dst } = data;
  return {
    ...data,
    src: src.map((id, edge) => Math.min(id, dst[edge])),
    dst: dst.map((id, edge) => Math.max(id, src[edge])),
  };
}

export const GraphLoader = {
  /** Reads any format that the app and the command read. Vertex and edge values are rows of the file's columns. */
  async load(content: FileContent, options: LoadOptions = {}): Promise<Graph<VertexRow, EdgeRow>> {
    checkOptions('load', options, [...READ_SETTING_NAMES, 'vertices', 'numPartitions']);
    const vertices = options.vertices === undefined ? undefined : inputOf(options.vertices, 'the vertex table');
    const { graph, warnings = [] } = await readGraph(inputOf(content, 'the input'), { ...options, vertices });
    for (const warning of warnings) runtime.warn(warning);
    return Graph.fromData(graph, options.numPartitions);
  },

  /** GraphX's loader: two ids a line, further columns ignored, and every vertex and edge value 1. */
  async edgeListFile(
    content: FileContent,
    options: { readonly canonicalOrientation?: boolean; readonly numEdgePartitions?: number } = {},
  ): Promise<Graph<number, number>> {
    checkOptions('edgeListFile', options, ['canonicalOrientation', 'numEdgePartitions']);
    const layout = { format: 'edgelist', directed: true, header: false, source: '1', target: '2', weight: 'none' };
    const { graph } = await readGraph(inputOf(content, 'the edge list'), layout);
    const data = { ...(options.canonicalOrientation ? canonical(graph) : graph), edgeFields: [] };
    return Graph.fromData(data, options.numEdgePartitions)
      .mapVertices(() => 1)
      .mapEdgesLazily(() => 1);
  },
};
