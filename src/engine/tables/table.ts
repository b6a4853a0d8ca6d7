import { checkInteger, checkNumber } from '../checks.ts';
import { atPlace, SuperstepError } from '../errors.ts';
import { checkedMerge } from '../messaging/reducers.ts';
import { defaultPartitionCount } from '../partitioning/defaults.ts';
import { Random } from '../runtime/random.ts';
import { type Owned, runtime } from '../runtime/runtime.ts';
import { pairAsTwoArguments, takesTwo } from '../signatures.ts';
import { checkPartitionCount } from '../storage/load.ts';
import { type Outcome, shownRows } from '../trace/outcome.ts';
import { operator } from '../trace/scopes.ts';
import { collectedCopy, copyValue, ownCopy, snapshot } from '../values/copy.ts';
import { hashText, joinKeyOf, keyOf } from '../values/key.ts';
import { compareKeys, type SortKey } from '../values/order.ts';
import { checkPair, cogroupPairs, type Pair, pairings, reducePairs } from './keyed.ts';

/** Any value. The pair in it makes TypeScript take `[word, 1]` for a pair, and not for a list of strings and numbers. */
type AnyRow = readonly [unknown, unknown] | NonNullable<unknown> | null | undefined;

/** A partitioned, immutable list of rows: Spark's RDD. Operators run at once, and keep the order of partitions and rows. */
export class Table<Row> {
  readonly numPartitions: number;
  /** @internal The rows of one of this worker's partitions. Those past `limit` may be left out. */
  readonly rows: (partition: number, limit?: number) => readonly Row[];

  /** @internal */
  constructor(numPartitions: number, rows: (partition: number, limit?: number) => readonly Row[]) {
    this.numPartitions = numPartitions;
    this.rows = rows;
  }

  /** Spark's `parallelize`: consecutive slices of the rows. */
  static from<Row extends AnyRow>(rows: Iterable<Row>, numPartitions?: number): Table<Row> {
    return operator('Table.from', () => Table.slice([...rows], numPartitions));
  }

  /** @internal */
  static slice<Row>(rows: readonly Row[], numPartitions = defaultPartitionCount(rows.length)): Table<Row> {
    const startOf = (partition: number): number => Math.floor((partition * rows.length) / numPartitions);
    return new Table(checkPartitionCount(numPartitions), (p) => rows.slice(startOf(p), startOf(p + 1)));
  }

  /** @internal */
  static of<Row>(partitions: Owned<readonly Row[]>): Table<Row> {
    return new Table(partitions.length, (partition) => partitions[partition]);
  }

  /** @internal */
  static split<Row>(rows: readonly Row[], numPartitions: number, partitionOf: (row: Row) => number): Row[][] {
    const parts = Array.from({ length: numPartitions }, (): Row[] => []);
    for (const row of rows) parts[partitionOf(row)].push(row);
    return parts;
  }

  /** @internal Computes each partition from this table's. */
  derive<Next>(compute: (rows: readonly Row[], partition: number) => readonly Next[]): Table<Next> {
    return Table.of(runtime.eachOwned(this.numPartitions, (partition) => compute(this.rows(partition), partition)));
  }

  /** @internal Shuffles what `prepare` makes of each partition. Rows arrive in order of their old partition. */
  route<Sent>(
    purpose: string,
    numPartitions: number,
    prepare: (rows: readonly Row[]) => readonly Sent[],
    partitionOf: (row: Sent) => number,
  ): Owned<readonly Sent[]> {
    const sent = runtime.eachOwned(this.numPartitions, (partition) =>
      Table.split(prepare(this.rows(partition)).map(copyValue), numPartitions, partitionOf),
    );
    return runtime.shuffle(purpose, sent, numPartitions).map((parts) => parts.flatMap((rows) => rows ?? []));
  }

  /** @internal */
  outcome(): Outcome {
    return { table: { count: this.count(), rows: this.leading(shownRows, snapshot) } };
  }

  /** @internal The first rows, each made fit to cross by `copy`. */
  leading(count: number, copy: (value: unknown) => unknown): Row[] {
    const parts = runtime.gather('collect rows', this.numPartitions, (p) =>
      this.rows(p, count).slice(0, count).map(copy),
    );
    return parts.flat().slice(0, count) as Row[];
  }

  map<Next extends AnyRow>(map: (row: Row) => Next): Table<Next> {
    return operator('map', () => this.derive((rows) => rows.map(named('map', map))));
  }

  flatMap<Next extends AnyRow>(map: (row: Row) => Iterable<Next>): Table<Next> {
    const listed = named('flatMap', map, (items) => [...items]);
    return operator('flatMap', () => this.derive((rows) => rows.flatMap(listed)));
  }

  filter(keep: (row: Row) => unknown): Table<Row> {
    return operator('filter', () => this.derive((rows) => rows.filter(named('filter', keep))));
  }

  count(): number {
    return runtime.sum('count rows', this.numPartitions, (partition) => this.rows(partition).length);
  }

  collect(): Row[] {
    return this.leading(Infinity, collectedCopy);
  }

  take(count: number): Row[] {
    return this.leading(checkInteger('The number of rows', count, 0), collectedCopy);
  }

  first(): Row {
    const rows = this.take(1);
    if (rows.length === 0) throw new SuperstepError('first was called on an empty table.');
    return rows[0];
  }

  /** The rows with the largest keys, largest first. The key is the row itself by default. */
  top(count: number, keyOf: (row: Row) => SortKey = (row) => row as SortKey): Row[] {
    checkInteger('The number of rows', count, 0);
    const best = (rows: readonly Row[]): Row[] => sorted(rows, named('top', keyOf), false).slice(0, count);
    return best(
      runtime.gather('top', this.numPartitions, (partition) => best(this.rows(partition)).map(collectedCopy)).flat(),
    );
  }

  reduce(reduce: (a: Row, b: Row) => Row): Row {
    const combine = (rows: readonly Row[]): Row[] =>
      rows.length === 0 ? [] : [rows.slice(1).reduce(merging(reduce), copyValue(rows[0]))];
    const result = combine(
      runtime.gather('reduce', this.numPartitions, (p) => copyValue(combine(this.rows(p)))).flat(),
    );
    if (result.length === 0)
      throw new SuperstepError('reduce was called on an empty table. Use fold, which has a start value.');
    return result[0];
  }

  /** `zero` starts each partition and then the merge of partitions, as in Spark, so it must change nothing. */
  fold(zero: Row, fold: (a: Row, b: Row) => Row): Row {
    const combine = (rows: readonly Row[]): Row => rows.reduce(merging(fold), copyValue(zero));
    return combine(runtime.gather('fold', this.numPartitions, (partition) => copyValue(combine(this.rows(partition)))));
  }

  /** Keeps each row with probability `fraction`, or with replacement a Poisson number of times. */
  sample(withReplacement: boolean, fraction: number, seed = 0): Table<Row> {
    checkNumber('fraction', fraction, 0, withReplacement ? Infinity : 1);
    checkInteger('seed', seed);
    return operator('sample', () =>
      this.derive((rows, partition) => {
        const random = new Random(seed, partition);
        const copies = (): number => (withReplacement ? random.poisson(fraction) : Number(random.next() < fraction));
        return rows.flatMap((row) => new Array<Row>(copies()).fill(row));
      }),
    );
  }

  distinct(): Table<Row> {
    return operator('distinct', () =>
      this.map((row): Pair<Row, null> => [row, null])
        .reduceByKey(() => null)
        .map(([row]) => row),
    );
  }

  /** A stable sort. Partitions hold consecutive ranges of the keys. */
  sortBy(keyOf: (row: Row) => SortKey, ascending = true): Table<Row> {
    return operator('sortBy', () => {
      const keyed = keyedBy(this, named('sortBy', keyOf));
      const samples = keyed.derive((rows) => evenlySpaced(rows, 32).map(([key]) => key)).collect();
      const bounds = evenlySpaced(
        sorted(samples, (key) => key, ascending),
        this.numPartitions,
      ).slice(1);
      const sign = ascending ? 1 : -1;
      const partitionOf = ([key]: Pair<SortKey, Row>): number =>
        bounds.findLastIndex((bound) => sign * compareKeys(bound, key) <= 0) + 1;
      const ranges = Table.of(keyed.route('sortBy', this.numPartitions, (rows) => rows, partitionOf));
      return ranges.derive((rows) => sorted(rows, ([key]) => key, ascending).map(([, row]) => row));
    });
  }

  /** This table's rows and then the other's, duplicates included. */
  union<Other = Row>(other: Table<Other>): Table<Row | Other> {
    return operator('union', () => {
      const total = this.numPartitions + other.numPartitions;
      // Repeated unions would otherwise pass the limit on partitions.
      const count = Math.min(total, Math.max(64, this.numPartitions, other.numPartitions));
      const moved = <Part>(table: Table<Part>, offset: number): Owned<readonly Part[]> =>
        table
          .derive((rows, partition) => [[Math.floor(((offset + partition) * count) / total), rows] as const])
          .route(
            'union',
            count,
            (parts) => parts,
            ([target]) => target,
          )
          .map((parts) => parts.flatMap(([, rows]) => rows));
      const others = moved(other, this.numPartitions);
      return Table.of(moved(this, 0).map((rows, partition) => [...rows, ...others[partition]]));
    });
  }

  groupBy<Key>(keyOf: (row: Row) => Key): Table<[Key, Row[]]> {
    return operator('groupBy', () => keyedBy(this, named('groupBy', keyOf)).groupByKey());
  }

  groupByKey<Key, Value>(this: Table<Pair<Key, Value>>): Table<[Key, Value[]]> {
    return operator('groupByKey', () =>
      byKey(this, this.numPartitions).derive((rows) =>
        cogroupPairs(rows, []).map(([key, [values]]): [Key, Value[]] => [key, values]),
      ),
    );
  }

  reduceByKey<Key, Value>(this: Table<Pair<Key, Value>>, reduce: (a: Value, b: Value) => Value): Table<[Key, Value]> {
    return operator('reduceByKey', () => {
      const combined = this.derive((rows) => reducePairs(rows.map(checkPair).map(copyValue), checkedMerge(reduce)));
      return byKey(combined, this.numPartitions).derive((rows) => reducePairs(rows, checkedMerge(reduce)));
    });
  }

  cogroup<Key, Left, Right>(
    this: Table<Pair<Key, Left>>,
    other: Table<Pair<Key, Right>>,
  ): Table<[Key, [Left[], Right[]]]> {
    return operator('cogroup', () => {
      const count = Math.max(this.numPartitions, other.numPartitions);
      const rights = byKey(other, count, joinKeyOf);
      return byKey(this, count, joinKeyOf).derive((rows, partition) =>
        cogroupPairs(rows, rights.rows(partition), joinKeyOf),
      );
    });
  }

  join<Key, Left, Right>(this: Table<Pair<Key, Left>>, other: Table<Pair<Key, Right>>): Table<[Key, [Left, Right]]> {
    return joined('join', this, other, false, false);
  }

  leftOuterJoin<Key, Left, Right>(
    this: Table<Pair<Key, Left>>,
    other: Table<Pair<Key, Right>>,
  ): Table<[Key, [Left, Right | undefined]]> {
    return joined('leftOuterJoin', this, other, true, false);
  }

  rightOuterJoin<Key, Left, Right>(
    this: Table<Pair<Key, Left>>,
    other: Table<Pair<Key, Right>>,
  ): Table<[Key, [Left | undefined, Right]]> {
    return joined('rightOuterJoin', this, other, false, true);
  }

  fullOuterJoin<Key, Left, Right>(
    this: Table<Pair<Key, Left>>,
    other: Table<Pair<Key, Right>>,
  ): Table<[Key, [Left | undefined, Right | undefined]]> {
    return joined('fullOuterJoin', this, other, true, true);
  }
}

/** Calls a user's function with its own copy of the row alone, and reports a failure with that row. */
function named<Row, Result, Final = Result>(
  functionName: string,
  call: (row: Row) => Result,
  finish?: (result: Result) => Final,
): (row: Row) => Final {
  const isMiswritten = takesTwo(call);
  return (row) => {
    try {
      if (isMiswritten && Array.isArray(row) && row.length === 2) throw pairAsTwoArguments();
      const result = call(ownCopy(row));
      return finish ? finish(result) : (result as unknown as Final);
    } catch (error) {
      throw atPlace(error, { functionName, args: { row } });
    }
  };
}

function keyedBy<Row, Key>(table: Table<Row>, keyOf: (row: Row) => Key): Table<Pair<Key, Row>> {
  return table.derive((rows) => rows.map((row) => [keyOf(row), row]));
}

/** A merge may change its first argument and keep its second, so the second must be a copy as the first is. */
function merging<Row>(merge: (a: Row, b: Row) => Row): (a: Row, b: Row) => Row {
  const checked = checkedMerge(merge);
  return (a, b) => checked(a, ownCopy(b));
}

function sorted<Row>(rows: readonly Row[], keyOf: (row: Row) => SortKey, ascending: boolean): Row[] {
  const sign = ascending ? 1 : -1;
  return rows
    .map((row) => ({ row, key: keyOf(row) }))
    .sort((a, b) => sign * compareKeys(a.key, b.key))
    .map(({ row }) => row);
}

function evenlySpaced<Row>(rows: readonly Row[], count: number): Row[] {
  const length = Math.min(count, rows.length);
  return Array.from({ length }, (_, i) => rows[Math.floor((i * rows.length) / length)]);
}

function byKey<Key, Value>(table: Table<Pair<Key, Value>>, count: number, textOf = keyOf): Table<Pair<Key, Value>> {
  return Table.of(
    table.route(
      'group by key',
      count,
      (rows) => rows.map(checkPair),
      ([key]) => hashText(textOf(key)) % count,
    ),
  );
}

function joined<Key, Result>(
  name: string,
  left: Table<Pair<Key>>,
  right: Table<Pair<Key>>,
  keepsLeft: boolean,
  keepsRight: boolean,
): Table<[Key, Result]> {
  return operator(name, () =>
    left.cogroup(right).derive((groups) => pairings(groups, keepsLeft, keepsRight) as [Key, Result][]),
  );
}
