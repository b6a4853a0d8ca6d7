// When only a few vertices are active, a superstep is less work than the exchanges in it. After many such supersteps the
// other workers therefore lend the leader their partitions, and wait until the loop ends or its frontier is wide again.
// The partitions stay the same, and with them the order of every fold.
import { SuperstepError } from '../errors.ts';
import type { LeftOff } from '../runtime/compiler.ts';
import { runtime } from '../runtime/runtime.ts';
import { countEdges } from '../storage/edges.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { type GraphShare, joinGraphShares, shareOfGraph } from '../storage/whole-graph.ts';
import { copyValue } from '../values/copy.ts';
import type { Checkpoint, LoopShare } from './checkpoints.ts';
import type { Loop } from './loop.ts';
import type { LoopEnd, Step } from './run-loop.ts';

/** Makes a loop of the same program on a graph. */
export type WithLoop = <Result>(graph: GraphState, use: (loop: Loop) => Result) => Result | LeftOff | undefined;

/**
 * A frontier is narrow up to `narrow` receivers, and wide from `wide`. Either must last for `supersteps`, and a narrow
 * one for a further superstep for every `itemsPerSuperstep` vertices and edges: about what moving them costs.
 */
const frontierLimits = { narrow: 128, wide: 1024, supersteps: 32, itemsPerSuperstep: 2000 };

interface State {
  readonly shares: readonly LoopShare[];
  readonly randomStreams: Checkpoint['randomStreams'];
}

interface Reached extends State {
  readonly superstep: number;
  readonly end: LoopEnd | undefined;
}

export class NarrowFrontier {
  private readonly graph: GraphState;
  private readonly step: Step;
  private readonly withLoop: WithLoop;
  private narrowSteps = 0;
  private patience?: number;

  private constructor(graph: GraphState, step: Step, withLoop: WithLoop) {
    this.graph = graph;
    this.step = step;
    this.withLoop = withLoop;
  }

  /** A trace shows what each worker does, and checkpoints at a set interval need every worker's share. */
  static ifPossible(graph: GraphState, step: Step, withLoop: WithLoop): NarrowFrontier | undefined {
    const { recorder, checkpoints } = runtime.settings;
    if (runtime.exchange.size === 1 || recorder || checkpoints?.interval !== undefined) return undefined;
    return new NarrowFrontier(graph, step, withLoop);
  }

  /** Called after each superstep. It may take the loop many supersteps further, and to its end. */
  runAloneIfDue(loop: Loop): LoopEnd | undefined {
    const { narrow, supersteps, itemsPerSuperstep } = frontierLimits;
    const { edges } = this.graph;
    this.narrowSteps = loop.receivers <= narrow ? this.narrowSteps + 1 : 0;
    if (this.narrowSteps < supersteps) return undefined;
    this.patience ??= supersteps + (countEdges(edges) + edges.index.ids.length) / itemsPerSuperstep;
    if (this.narrowSteps < this.patience) return undefined;

    const reached = this.handOver(loop);
    this.narrowSteps = 0;
    // Waiting longer each time keeps a frontier that swings from being moved to and fro.
    this.patience = reached ? 2 * this.patience : Infinity;
    if (!reached) return undefined;
    loop.superstep = reached.superstep;
    loop.restore(reached.shares);
    runtime.randomStreams = reached.randomStreams;
    return reached.end;
  }

  /** Nothing if a value cannot cross between workers, or a compiled loop left off. The loop is then as it was. */
  private handOver(loop: Loop): Reached | undefined {
    const { exchange } = runtime;
    const workers = Array.from({ length: exchange.size }, (_, worker) => worker);
    const own = ifItCanCross(() => ({ graph: shareOfGraph(this.graph), ...stateOf(loop) }));
    const lent = exchange.allToAll(
      'lend partitions',
      workers.map((worker) => (worker === 0 ? own : undefined)),
    );
    const isLent = runtime.isLeader && lent.every((part) => part !== undefined);
    const reached = isLent ? this.runAlone(lent, loop.superstep) : undefined;
    return exchange.allToAll(
      'take partitions back',
      workers.map((worker) => reached && { ...reached, ...partOf(reached, worker) }),
    )[0];
  }

  private runAlone(lent: readonly (State & { readonly graph: GraphShare })[], after: number): Reached | undefined {
    const { wide, supersteps } = frontierLimits;
    const { randomStreams } = runtime;
    const whole = joinGraphShares(
      this.graph,
      lent.map((part) => part.graph),
    );
    runtime.randomStreams = lent.flatMap((part, worker) => partOf(part, worker).randomStreams);
    const outcome = runtime.alone(() =>
      this.withLoop(whole, (loop) => {
        loop.restore(lent.flatMap((part) => part.shares));
        let [superstep, wideSteps] = [after, 0];
        let end: LoopEnd | undefined;
        while (!end && wideSteps < supersteps) {
          end = this.step(loop, ++superstep);
          wideSteps = loop.receivers >= wide ? wideSteps + 1 : 0;
        }
        return ifItCanCross(() => ({ ...stateOf(loop), superstep, end }));
      }),
    );
    if (outcome && 'shares' in outcome) return outcome;
    runtime.randomStreams = randomStreams;
    return undefined;
  }
}

function stateOf(loop: Loop): State {
  return { shares: loop.shares(), randomStreams: runtime.randomStreams };
}

function partOf({ shares, randomStreams }: State, worker: number): State {
  const isOwn = (partition: number): boolean => partition % runtime.exchange.size === worker;
  return {
    shares: shares.filter(({ owner }) => isOwn(owner)),
    randomStreams: randomStreams.filter(([stream]) => isOwn(runtime.partitionOfStream(stream))),
  };
}

/** A copy, so that the original is untouched if the leader's work has to be dropped. */
function ifItCanCross<Value>(make: () => Value): Value | undefined {
  try {
    return copyValue(make());
  } catch (error) {
    if (error instanceof SuperstepError) return undefined;
    throw error;
  }
}
