import { SuperstepError } from '../errors.ts';
import type { VertexId } from '../graph-data.ts';
import { runtime } from '../runtime/runtime.ts';
import type { VertexIndex } from '../storage/vertex-index.ts';
import type { Vertices } from '../storage/vertices.ts';
import { checkPair } from '../tables/keyed.ts';
import { Table } from '../tables/table.ts';
import { type Column, store } from '../values/column.ts';
import { ownCopy } from '../values/copy.ts';
import { formatValue } from '../values/format.ts';
import { checkId, isPlainInteger, positionOf } from '../vertex-ids.ts';

/** Values by vertex id: a table of pairs, or pairs that every worker has, such as an array or a Map. */
export type Keyed<Id, Value> = Table<readonly [Id, Value]> | Iterable<readonly [Id, Value]>;

type Reduce = (earlier: unknown, later: unknown) => unknown;

export const keepFirst: Reduce = (earlier) => earlier;
export const keepLast: Reduce = (_, later) => later;

/** Lays values out on an index, so that a join becomes a walk over equal slots. Ids that the index lacks are dropped. */
export function align(index: VertexIndex, source: Keyed<VertexId, unknown>, reduce: Reduce): Vertices {
  const { vertices } = source as { vertices?: Vertices };
  if (vertices?.index === index) return vertices;

  const locate = (pairs: Iterable<readonly [VertexId, unknown]>): [number, unknown][] =>
    Array.from(pairs, (pair): [number, unknown] => {
      const [id, value] = checkPair(pair);
      return [positionOf(index.ids, checkKind(index, id)), value];
    }).filter(([dense]) => dense >= 0);
  const ownerOf = ([dense]: [number, unknown]): number => index.owner[dense];
  const pairsOf =
    source instanceof Table
      ? source.route('join by vertex id', index.numPartitions, locate, ownerOf)
      : Table.split(locate(source).map(ownCopy), index.numPartitions, ownerOf);

  const filled = runtime.eachOwned(index.numPartitions, (owner) => {
    const mask = new Uint8Array(index.members[owner].length);
    let values: Column = new Float64Array(mask.length);
    for (const [dense, value] of pairsOf[owner]) {
      const slot = index.slot[dense];
      values = store(values, slot, mask[slot] ? reduce(values[slot], value) : value);
      mask[slot] = 1;
    }
    return { mask, values };
  });
  return { index, masks: filled.map(({ mask }) => mask), values: filled.map(({ values }) => values) };
}

/** Names that are joined to a graph of numbers would match nothing, and give no error. */
function checkKind({ ids }: VertexIndex, id: unknown): VertexId {
  if (ids.length === 0 || typeof ids[0] === 'string' || typeof id !== 'string' || isPlainInteger(id))
    return checkId(id);
  throw new SuperstepError(`The id ${formatValue(id)} is a ${typeof id}, but this graph's ids are ${typeof ids[0]}s.`);
}
