// A message copies strings one by one, slowly. So a graph's lists of strings travel to the workers as a few long ones.
import type { Field, GraphData } from '../engine/graph-data.ts';

const stringsPerText = 8192;
/** Longer strings are copied quickly as they are, and too many of them would not fit in one. */
const maxLength = 2 ** 15;

interface PackedStrings {
  readonly texts: readonly string[];
  readonly lengths: Uint16Array;
}

interface PackedField {
  readonly name: string;
  readonly values: Field['values'] | PackedStrings;
}

export interface PackedGraph extends Omit<GraphData, 'ids' | 'vertexFields' | 'edgeFields'> {
  readonly ids: GraphData['ids'] | PackedStrings;
  readonly vertexFields: readonly PackedField[];
  readonly edgeFields: readonly PackedField[];
}

function packed<List extends ArrayLike<unknown>>(list: List): List | PackedStrings {
  if (!Array.isArray(list)) return list;
  const lengths = new Uint16Array(list.length);
  for (let i = 0; i < list.length; i++) {
    const item: unknown = list[i];
    if (typeof item !== 'string' || item.length > maxLength) return list;
    lengths[i] = item.length;
  }
  const texts: string[] = [];
  for (let i = 0; i < list.length; i += stringsPerText) texts.push(list.slice(i, i + stringsPerText).join(''));
  return { texts, lengths };
}

function unpacked<List extends ArrayLike<unknown>>(list: List | PackedStrings): List | string[] {
  if (!('texts' in list)) return list;
  const { texts, lengths } = list;
  const strings = new Array<string>(lengths.length).fill('');
  for (let i = 0, at = 0; i < lengths.length; at += lengths[i++]) {
    if (i % stringsPerText === 0) at = 0;
    strings[i] = texts[Math.floor(i / stringsPerText)].slice(at, at + lengths[i]);
  }
  return strings;
}

export function packGraph(graph: GraphData): PackedGraph {
  const [vertexFields, edgeFields] = [graph.vertexFields, graph.edgeFields].map((fields) =>
    fields.map(({ name, values }) => ({ name, values: packed(values) })),
  );
  return { ...graph, ids: packed(graph.ids), vertexFields, edgeFields };
}

export function unpackGraph(graph: PackedGraph): GraphData {
  const [vertexFields, edgeFields] = [graph.vertexFields, graph.edgeFields].map((fields) =>
    fields.map(({ name, values }) => ({ name, values: unpacked<Field['values']>(values) })),
  );
  return { ...graph, ids: unpacked<GraphData['ids']>(graph.ids), vertexFields, edgeFields };
}
