import { SuperstepError } from '../errors.ts';
import { type Owned, runtime } from '../runtime/runtime.ts';
import { formatValue } from '../values/format.ts';
import { type Merge, type MergeMsg, mergeOf } from './reducers.ts';

/** How each aggregator, by name, combines what the vertices add to it. */
export type AggregatorSpecs = Readonly<Record<string, MergeMsg<number>>>;

/** Pregel's global values: added to in one superstep, and read by every vertex in the next. */
export class Aggregators {
  private readonly merges: ReadonlyMap<string, Merge>;
  private readonly parts: Owned<Map<string, number>>;
  private values = new Map<string, number>();

  constructor(specs: AggregatorSpecs, numPartitions: number) {
    this.merges = new Map(
      Object.entries(specs).map(([name, merge]) => [name, mergeOf(merge as MergeMsg<never>, `The aggregator ${name}`)]),
    );
    this.parts = runtime.eachOwned(numPartitions, () => new Map());
  }

  add(partition: number, name: string, amount: number): void {
    if (typeof amount !== 'number')
      throw new SuperstepError(`An aggregator takes numbers, but was given ${formatValue(amount)}.`);
    this.fold(this.parts[partition], name, amount);
  }

  get(name: string): number | undefined {
    this.mergeOf(name);
    return this.values.get(name);
  }

  /** Ends a superstep. Returns the new values, unless there are no aggregators. */
  combine(): Record<string, number> | undefined {
    if (this.merges.size === 0) return undefined;
    this.values = new Map();
    for (const part of runtime.gather('combine aggregators', this.parts.length, (partition) => this.parts[partition])) {
      for (const [name, amount] of part) this.fold(this.values, name, amount);
      part.clear();
    }
    return Object.fromEntries(this.values);
  }

  private fold(into: Map<string, number>, name: string, amount: number): void {
    const merge = this.mergeOf(name);
    into.set(name, into.has(name) ? (merge(into.get(name), amount) as number) : amount);
  }

  private mergeOf(name: string): Merge {
    const merge = this.merges.get(name);
    if (merge) return merge;
    throw new SuperstepError(`There is no aggregator "${name}". Declare it: aggregators: { ${name}: 'sum' }.`);
  }
}
