import type { Field, GraphData } from '../../engine/graph-data.ts';
import { columnType } from './column-type.ts';
import { XML_DECLARATION, xmlText } from './xml-text.ts';

export function* writeGraphml({ ids, src, dst, directed, vertexFields, edgeFields }: GraphData): Generator<string> {
  yield `${XML_DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  yield* keys('node', vertexFields);
  yield* keys('edge', edgeFields);
  yield `  <graph edgedefault="${directed ? 'directed' : 'undirected'}">\n`;
  for (let vertex = 0; vertex < ids.length; vertex++) {
    yield `    <node id="${xmlText(ids[vertex])}">${data('node', vertexFields, vertex)}</node>\n`;
  }
  for (let edge = 0; edge < src.length; edge++) {
    const ends = `source="${xmlText(ids[src[edge]])}" target="${xmlText(ids[dst[edge]])}"`;
    yield `    <edge ${ends}>${data('edge', edgeFields, edge)}</edge>\n`;
  }
  yield '  </graph>\n</graphml>\n';
}

function keys(kind: 'node' | 'edge', fields: readonly Field[]): string[] {
  return fields.map(({ name, values }, key) => {
    const narrowest = columnType(values);
    // Gephi and others expect these to be fractions, whatever they happen to hold.
    const type =
      narrowest === 'long' && values instanceof Float64Array && /^(?:weight|x|y)$/.test(name) ? 'double' : narrowest;
    return `  <key id="${kind}${key}" for="${kind}" attr.name="${xmlText(name)}" attr.type="${type}"/>\n`;
  });
}

function data(kind: 'node' | 'edge', fields: readonly Field[], row: number): string {
  return fields
    .map(({ values }, key) => (values[row] === null ? '' : `<data key="${kind}${key}">${xmlText(values[row])}</data>`))
    .join('');
}
