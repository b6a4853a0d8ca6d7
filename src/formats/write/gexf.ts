import type { Field, GraphData } from '../../engine/graph-data.ts';
import { weightFieldOf } from '../../engine/weights.ts';
import { columnType } from './column-type.ts';
import { positionFields } from './position.ts';
import { XML_DECLARATION, xmlText } from './xml-text.ts';

/** Version 1.2, which more tools read than 1.3. */
const NAMESPACE = 'http://www.gexf.net/1.2draft';

export function* writeGexf({ ids, src, dst, directed, vertexFields, edgeFields }: GraphData): Generator<string> {
  const [x, y] = positionFields(vertexFields);
  const [vertexLabel, edgeLabel] = [vertexFields, edgeFields].map((fields) =>
    fields.find(({ name, values }) => name === 'label' && columnType(values) === 'string'),
  );
  const weight = weightFieldOf({ edgeFields });
  const vertexValues = vertexFields.filter((field) => ![x, y, vertexLabel].includes(field));
  const edgeValues = edgeFields.filter((field) => field !== weight && field !== edgeLabel);

  yield `${XML_DECLARATION}<gexf xmlns="${NAMESPACE}" xmlns:viz="${NAMESPACE}/viz" version="1.2">\n`;
  yield `  <graph mode="static" defaultedgetype="${directed ? 'directed' : 'undirected'}">\n`;
  yield `${declarations('node', vertexValues)}${declarations('edge', edgeValues)}    <nodes>\n`;
  for (let vertex = 0; vertex < ids.length; vertex++) {
    // In GEXF y points up.
    const position =
      x && y && x.values[vertex] !== null
        ? `<viz:position x="${x.values[vertex]}" y="${0 - Number(y.values[vertex])}" z="0"/>`
        : '';
    const start = `<node id="${xmlText(ids[vertex])}"${attribute(vertexLabel, vertex)}>`;
    yield `      ${start}${attvalues(vertexValues, vertex)}${position}</node>\n`;
  }
  yield '    </nodes>\n    <edges>\n';
  for (let edge = 0; edge < src.length; edge++) {
    const ends = `source="${xmlText(ids[src[edge]])}" target="${xmlText(ids[dst[edge]])}"`;
    const start = `<edge id="${edge}" ${ends}${attribute(weight, edge)}${attribute(edgeLabel, edge)}>`;
    yield `      ${start}${attvalues(edgeValues, edge)}</edge>\n`;
  }
  yield '    </edges>\n  </graph>\n</gexf>\n';
}

function declarations(kind: 'node' | 'edge', fields: readonly Field[]): string {
  const lines = fields.map(
    ({ name, values }, id) => `      <attribute id="${id}" title="${xmlText(name)}" type="${columnType(values)}"/>\n`,
  );
  return lines.length > 0 ? `    <attributes class="${kind}" mode="static">\n${lines.join('')}    </attributes>\n` : '';
}

function attribute(field: Field | undefined, row: number): string {
  return field && field.values[row] !== null ? ` ${field.name}="${xmlText(field.values[row])}"` : '';
}

function attvalues(fields: readonly Field[], row: number): string {
  const values = fields
    .map(({ values }, id) => (values[row] === null ? '' : `<attvalue for="${id}" value="${xmlText(values[row])}"/>`))
    .join('');
  return values && `<attvalues>${values}</attvalues>`;
}
