import type { VertexId } from '../graph-data.ts';
import { checkedMerge } from '../messaging/reducers.ts';
import { align, type Keyed, keepFirst, keepLast } from '../operators/align.ts';
import { idsOfPairs, indexOf } from '../operators/build-graph.ts';
import type { VertexMap } from '../runtime/compiler.ts';
import { runtime } from '../runtime/runtime.ts';
import { checkTakesValueFirst, pairAsTwoArguments, takesTwo } from '../signatures.ts';
import { countVertices, filterVertices, mapVertexValues, type Vertices } from '../storage/vertices.ts';
import type { Outcome } from '../trace/outcome.ts';
import { operator } from '../trace/scopes.ts';
import { ownCopy } from '../values/copy.ts';
import { equalValues } from '../values/equal.ts';
import { compareIds } from '../vertex-ids.ts';
import { Table } from './table.ts';

/** Literal ids such as `1 | 2` widen to their kind, so that a graph's type does not list its vertices. */
export type IdKind<Id extends VertexId> = Id extends number ? number : Id extends bigint ? bigint : string;

/** GraphX's VertexRDD: `[id, value]` rows with distinct ids. Tables from one graph share an index and join without a shuffle. */
export class VertexTable<VD, Id extends VertexId = VertexId> extends Table<[Id, VD]> {
  /** @internal */
  readonly vertices: Vertices;

  /** @internal */
  constructor(vertices: Vertices) {
    super(vertices.index.numPartitions, (owner, limit = Infinity) => {
      const { ids, members } = vertices.index;
      const [dense, mask, values] = [members[owner], vertices.masks[owner], vertices.values[owner]];
      const rows: [Id, VD][] = [];
      for (let slot = 0; slot < mask.length && rows.length < limit; slot++) {
        if (mask[slot]) rows.push([ids[dense[slot]] as Id, values[slot] as VD]);
      }
      return rows;
    });
    this.vertices = vertices;
  }

  /** Indexes pairs by id. Of values with one id the first wins, unless `merge` is given. */
  static fromPairs<Id extends VertexId, VD>(
    pairs: Keyed<Id, VD>,
    merge?: (a: VD, b: VD) => VD,
  ): VertexTable<VD, IdKind<Id>> {
    return operator('VertexTable.fromPairs', () => {
      const table = pairs instanceof Table ? pairs : Table.slice([...pairs]);
      const index = indexOf([idsOfPairs(table)], table.numPartitions);
      return new VertexTable(align(index, table, merge ? (checkedMerge(merge) as typeof keepFirst) : keepFirst));
    });
  }

  /** @internal */
  override outcome(): Outcome {
    return { ...super.outcome(), vertices: this.vertices };
  }

  /** @internal In id order, whatever the partitioning. */
  override leading(count: number, copy: (value: unknown) => unknown): [Id, VD][] {
    const parts = runtime.gather('collect vertices', this.numPartitions, (owner) =>
      this.rows(owner, count).map(([id, value]) => [id, copy(value)] as [Id, VD]),
    );
    return parts
      .flat()
      .sort(([a], [b]) => compareIds(a, b))
      .slice(0, count);
  }

  override count(): number {
    return countVertices(this.vertices);
  }

  override filter(keep: (row: [Id, VD]) => unknown): VertexTable<VD, Id> {
    const isMiswritten = takesTwo(keep);
    return this.keeping('filter', (id, value) => {
      if (isMiswritten) throw pairAsTwoArguments();
      return keep([id, ownCopy(value)]);
    });
  }

  /** The id comes second, so `(value) => …` and `(value, id) => …` both work. */
  mapValues<Next>(map: (value: VD, id: Id) => Next): VertexTable<Next, Id> {
    checkTakesValueFirst(map);
    return operator(
      'mapValues',
      () =>
        this.compiled<Next>({ takes: 'value, id', call: map }) ??
        this.mapping('mapValues', (id, value) => map(value, id)),
    );
  }

  /** The rows whose id is not in `other`. */
  minus(other: Keyed<Id, unknown>): VertexTable<VD, Id> {
    const { masks } = align(this.vertices.index, other, keepFirst);
    return this.keeping('minus', (_id, _value, owner, slot) => !masks[owner][slot]);
  }

  /** The ids that are in both with different values, with the value of `other`. */
  diff(other: Keyed<Id, VD>): VertexTable<VD, Id> {
    const { masks, values } = this.vertices;
    return new VertexTable<VD, Id>(align(this.vertices.index, other, keepFirst)).keeping(
      'diff',
      (_id, value, owner, slot) => masks[owner][slot] && !equalValues(values[owner][slot], value),
    );
  }

  /** Every row of this table. Of several rows of `other` with one id, the last counts. */
  leftJoin<Other, Next>(
    other: Keyed<Id, Other>,
    join: (id: Id, value: VD, other: Other | undefined) => Next,
  ): VertexTable<Next, Id> {
    return operator('leftJoin', () => this.joining('leftJoin', other, join));
  }

  innerJoin<Other, Next>(
    other: Keyed<Id, Other>,
    join: (id: Id, value: VD, other: Other) => Next,
  ): VertexTable<Next, Id> {
    return operator('innerJoin', () => {
      const { masks, values } = align(this.vertices.index, other, keepLast);
      return this.keeping('innerJoin', (_id, _value, owner, slot) => masks[owner][slot]).mapping(
        'innerJoin',
        (id, value, owner, slot) => join(id, value, ownCopy(values[owner][slot] as Other)),
      );
    });
  }

  /** Reduces pairs by id on this table's index, so the result joins with it cheaply. Other ids are dropped. */
  aggregateUsingIndex<Value>(pairs: Keyed<Id, Value>, reduce: (a: Value, b: Value) => Value): VertexTable<Value, Id> {
    const combine = checkedMerge(reduce) as typeof keepFirst;
    return operator('aggregateUsingIndex', () => new VertexTable(align(this.vertices.index, pairs, combine)));
  }

  /** @internal A vertex that `other` lacks keeps its value if `keepsUnmatched` is set, and is otherwise joined with `undefined`. */
  joining<Other, Next>(
    name: string,
    other: Keyed<Id, Other>,
    join: (id: Id, value: VD, match: Other) => Next,
    keepsUnmatched = false,
  ): VertexTable<Next, Id> {
    const aligned = align(this.vertices.index, other, keepLast);
    const { masks, values } = aligned;
    return (
      this.compiled<Next>({ takes: 'id, value, other', call: join, other: aligned, keepsUnmatched }) ??
      this.mapping(name, (id, value, owner, slot) => {
        if (masks[owner][slot]) return join(id, value, ownCopy(values[owner][slot] as Other));
        return keepsUnmatched ? (value as unknown as Next) : join(id, value, undefined as Other);
      })
    );
  }

  /** @internal */
  mappingWithIds<Next>(name: string, map: (id: Id, value: VD) => Next): VertexTable<Next, Id> {
    return this.compiled<Next>({ takes: 'id, value', call: map }) ?? this.mapping(name, (id, value) => map(id, value));
  }

  private compiled<Next>(map: VertexMap): VertexTable<Next, Id> | undefined {
    const vertices = runtime.settings.compiler?.mapVertices(this.vertices, map);
    return vertices && new VertexTable(vertices);
  }

  /** `map` gets its own copy of each value. */
  private mapping<Next>(
    name: string,
    map: (id: Id, value: VD, owner: number, slot: number) => Next,
  ): VertexTable<Next, Id> {
    return new VertexTable(
      mapVertexValues(this.vertices, name, (id, value, owner, slot) =>
        map(id as Id, ownCopy(value as VD), owner, slot),
      ),
    );
  }

  private keeping(
    name: string,
    keep: (id: Id, value: VD, owner: number, slot: number) => unknown,
  ): VertexTable<VD, Id> {
    return operator(name, () => new VertexTable(filterVertices(this.vertices, name, keep as never)));
  }
}
