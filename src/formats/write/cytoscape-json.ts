import type { Field, GraphData } from '../../engine/graph-data.ts';
import { freeName } from '../columns/free-name.ts';
import { jsonObject } from './json.ts';
import { positionFields } from './position.ts';

/** Under this key the graph's `data` has the own name of each vertex column that had to be renamed. */
export const RENAMED_COLUMNS = 'superstep_columns';

/**
 * Edges get no id: Cytoscape makes one up, and so none can clash with a vertex's. A vertex has its id under `value` too,
 * which is where NetworkX looks for it.
 */
export function* writeCytoscapeJson({
  ids,
  src,
  dst,
  directed,
  vertexFields,
  edgeFields,
}: GraphData): Generator<string> {
  const position: Field[] = positionFields(vertexFields);
  const columns = vertexFields.filter((field) => !position.includes(field));
  const vertexData = renamed(columns, ['id', 'value']);
  const ownNames = vertexData.flatMap(({ name }, at) =>
    name === columns[at].name || columns[at].name === 'id' ? [] : [[name, columns[at].name] as const],
  );
  const edgeData = renamed(edgeFields, ['id', 'source', 'target']);

  yield `{"data":{"${RENAMED_COLUMNS}":${jsonObject(ownNames)}},"directed":${directed},"multigraph":true,"elements":{"nodes":[`;
  for (let vertex = 0; vertex < ids.length; vertex++) {
    const data = jsonObject([
      ['id', String(ids[vertex])],
      ['value', String(ids[vertex])],
      ...members(vertexData, vertex),
    ]);
    const point = members(position, vertex);
    yield `${vertex > 0 ? ',' : ''}\n{"data":${data}${point.length > 0 ? `,"position":${jsonObject(point)}` : ''}}`;
  }
  yield '\n],"edges":[';
  for (let edge = 0; edge < src.length; edge++) {
    const ends = [
      ['source', String(ids[src[edge]])],
      ['target', String(ids[dst[edge]])],
    ] as const;
    yield `${edge > 0 ? ',' : ''}\n{"data":${jsonObject([...ends, ...members(edgeData, edge)])}}`;
  }
  yield '\n]}}\n';
}

/** A column must not take a name that has a meaning to Cytoscape. */
function renamed(fields: readonly Field[], reserved: readonly string[]): Field[] {
  const taken = new Set(reserved);
  return fields.map(({ name, values }) => ({ name: freeName(name, taken), values }));
}

function members(fields: readonly Field[], row: number): [string, unknown][] {
  return fields.filter(({ values }) => values[row] !== null).map(({ name, values }) => [name, values[row]]);
}
