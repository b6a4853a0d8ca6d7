import { SuperstepError } from '../errors.ts';
import type { VertexId } from '../graph-data.ts';
import { type Owned, runtime } from '../runtime/runtime.ts';
import type { Vertices } from '../storage/vertices.ts';
import type { StepObserver } from '../trace/step-observer.ts';
import { copyValue } from '../values/copy.ts';
import { formatValue } from '../values/format.ts';
import { positionOf } from '../vertex-ids.ts';
import { checkedMerge, type Merge } from './reducers.ts';
import { blockWriters, type ShuffleBlock } from './shuffle-block.ts';

/** Messages from vertices to any vertex, with no edge between. They combine in the sender's vertex partition, if at all. */
export class DirectMessages {
  private readonly vertices: Vertices;
  private readonly combiner?: Merge;
  private readonly observer?: StepObserver;
  /** By sending partition and dense id of the target: the one combined message, or all of them. */
  private readonly outboxes: Owned<Map<number, { messages: unknown[]; count: number }>>;

  constructor(vertices: Vertices, combiner: Merge | undefined, observer?: StepObserver) {
    this.vertices = vertices;
    this.combiner = combiner && checkedMerge(combiner);
    this.observer = observer;
    this.outboxes = runtime.eachOwned(vertices.index.numPartitions, () => new Map());
  }

  send(from: number, to: VertexId, message: unknown): void {
    const { ids, owner } = this.vertices.index;
    const target = positionOf(ids, to);
    if (target < 0) throw unknownTarget(to);
    const copy = copyValue(message);
    this.observer?.sentDirectly(from, target, copy);
    const waiting = this.outboxes[owner[from]].get(target);
    if (!waiting) {
      this.outboxes[owner[from]].set(target, { messages: [copy], count: 1 });
      return;
    }
    waiting.count++;
    if (this.combiner && runtime.optimisations.localCombining)
      waiting.messages[0] = this.combiner(waiting.messages[0], copy);
    else waiting.messages.push(copy);
  }

  /** Empties the outboxes. Without a combiner each message travels as a list of one, and the owner joins the lists. */
  pack(): Owned<(ShuffleBlock | undefined)[]> {
    const { numPartitions, owner, slot } = this.vertices.index;
    return runtime.eachOwned(numPartitions, (sender) => {
      const writers = blockWriters(numPartitions);
      for (const [target, { messages, count }] of this.outboxes[sender]) {
        for (const message of messages) {
          writers[owner[target]].add(slot[target], this.combiner ? message : [message]);
          this.observer?.packedDirectly(sender, target, message, count / messages.length);
        }
      }
      this.outboxes[sender].clear();
      return writers.map((writer) => writer.seal());
    });
  }
}

export function unknownTarget(id: unknown): SuperstepError {
  return new SuperstepError(`A message was sent to ${formatValue(id)}, which is not a vertex of the graph.`);
}
