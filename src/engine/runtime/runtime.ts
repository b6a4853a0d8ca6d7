import { type ProgramPlace, SuperstepError } from '../errors.ts';
import type { Checkpoint, CheckpointStore } from '../messaging/checkpoints.ts';
import { allOptimisations, type Optimisations } from '../messaging/optimisations.ts';
import type { Recorder } from '../trace/recorder.ts';
import type { Compiler } from './compiler.ts';
import { type Exchange, singleThread } from './exchange.ts';
import { warnOnConsole } from './host.ts';
import { Random } from './random.ts';

/** One entry per partition. Entries for the partitions of other workers are holes. */
export type Owned<Item> = readonly Item[];

/** What each partition addresses to, or has received from, each other partition. Missing entries are empty. */
export type Transfers<Item> = Owned<readonly (Item | undefined)[]>;

export interface RunSettings {
  readonly recorder?: Recorder;
  readonly optimisations?: Partial<Optimisations>;
  readonly checkpoints?: CheckpointStore;
  readonly compiler?: Compiler;
  /** The line of the user's script that is running. */
  scriptLine?(): number | undefined;
  warn(message: string): void;
  /** Called on every worker as each round of messages starts. */
  progress?(stage: string, superstep: number): void;
}

/** One worker's view of a run: which partitions are its own, and the collective calls that reach the others. */
class Runtime {
  exchange: Exchange;
  settings: RunSettings = { warn: warnOnConsole };
  /** The partition whose functions are running, or -1 between operators. After a failure, the one that failed. */
  partition = -1;
  failedPartition = -1;
  stageName = '';
  /** Where user code is running, for its log lines. A loop sets `locate` once, so that only a line that is logged costs anything. */
  superstep?: number;
  locate?: () => ProgramPlace;
  /** Whether user code is being called only to test it. */
  isTrial = false;
  optimisations = allOptimisations;
  loopsStarted = 0;
  private streams: Random[] = [];

  constructor(exchange: Exchange) {
    this.exchange = exchange;
  }

  /** Starts a run afresh. Graphs built in earlier runs stay usable. */
  begin(exchange: Exchange, settings: RunSettings): void {
    this.exchange = exchange;
    this.settings = settings;
    this.failedPartition = -1;
    this.stageName = '';
    this.streams = [];
    this.superstep = undefined;
    this.optimisations = { ...allOptimisations, ...settings.optimisations };
    this.loopsStarted = 0;
  }

  get isLeader(): boolean {
    return this.exchange.rank === 0;
  }

  owns(partition: number): boolean {
    return partition % this.exchange.size === this.exchange.rank;
  }

  /** Each partition draws from its own stream, so the numbers do not depend on which worker runs it. */
  random(): number {
    const stream = this.isTrial ? 0 : this.partition + 2;
    this.streams[stream] ??= new Random(1, stream);
    return this.streams[stream].next();
  }

  partitionOfStream(stream: number): number {
    return stream - 2;
  }

  /** The partitions' streams. The script's own stream comes back by running the script again. */
  get randomStreams(): Checkpoint['randomStreams'] {
    return this.streams.flatMap(({ state }, stream) => (stream > 1 ? [[stream, state] as const] : []));
  }

  set randomStreams(streams: Checkpoint['randomStreams']) {
    this.streams = this.streams.slice(0, 2);
    for (const [stream, state] of streams) this.streams[stream] = Object.assign(new Random(0), { state });
  }

  /** Runs user code without its log lines or random draws reaching the run. */
  asTrial<Result>(work: () => Result): Result {
    this.isTrial = true;
    try {
      return work();
    } finally {
      this.isTrial = false;
    }
  }

  /** Runs `work` as the only worker, which owns all partitions. The others must be waiting, so no checkpoint can be saved. */
  alone<Result>(work: () => Result): Result {
    const { exchange, settings } = this;
    const allToAll: Exchange['allToAll'] = (_purpose, outgoing) => {
      exchange.checkAborted?.();
      return outgoing;
    };
    [this.exchange, this.settings] = [
      { ...singleThread, allToAll },
      { ...settings, checkpoints: undefined },
    ];
    try {
      return work();
    } finally {
      [this.exchange, this.settings] = [exchange, settings];
    }
  }

  /** Every worker finds the same thing to warn about, so only the leader says it. */
  warn(message: string): void {
    if (this.isLeader) this.settings.warn(message);
  }

  /** Runs `work` on each of this worker's partitions, in order. */
  eachOwned<Result>(numPartitions: number, work: (partition: number) => Result): Result[] {
    this.checkBetweenOperators();
    const results = new Array<Result>(numPartitions);
    try {
      for (let partition = this.exchange.rank; partition < numPartitions; partition += this.exchange.size) {
        this.partition = partition;
        results[partition] = work(partition);
      }
    } catch (error) {
      this.failedPartition = this.partition;
      throw error;
    } finally {
      this.partition = -1;
      this.locate = undefined;
    }
    return results;
  }

  /** Every partition's result, on every worker. Results must be values that can cross. */
  gather<Result>(purpose: string, numPartitions: number, work: (partition: number) => Result): Result[] {
    const results = this.eachOwned(numPartitions, work);
    const { size, rank } = this.exchange;
    if (size === 1) return results;
    const own = results.filter((_, partition) => partition % size === rank);
    const byWorker = this.exchange.allToAll(purpose, new Array<Result[]>(size).fill(own));
    return Array.from(results, (_, partition) => byWorker[partition % size][Math.floor(partition / size)]);
  }

  /** Adds in partition order, so the sum is the same to the bit on any number of workers. */
  sum(purpose: string, numPartitions: number, work: (partition: number) => number): number {
    return this.gather(purpose, numPartitions, work).reduce((total, part) => total + part, 0);
  }

  /** Delivers what each partition has addressed to another. `sent` is indexed by sender, and the result by receiver. */
  shuffle<Item>(purpose: string, sent: Transfers<Item>, numReceivers: number): Transfers<Item> {
    const { size } = this.exchange;
    const outgoing = Array.from({ length: size }, (): [number, number, Item][] => []);
    sent.forEach((items, sender) => {
      items.forEach((item, receiver) => {
        if (item !== undefined) outgoing[receiver % size].push([sender, receiver, item]);
      });
    });
    const received = this.eachOwned(numReceivers, () => new Array<Item | undefined>(sent.length));
    for (const items of this.exchange.allToAll(purpose, outgoing)) {
      for (const [sender, receiver, item] of items) received[receiver][sender] = item;
    }
    return received;
  }

  private checkBetweenOperators(): void {
    if (this.partition < 0) return;
    throw new SuperstepError(
      'An operator was called from inside the function given to another operator. As in Spark, compute that result ' +
        'first and capture it in a variable.',
    );
  }
}

/** This thread's runtime. In-process use of the library is the one-worker case. */
export const runtime = new Runtime(singleThread);
