import type { EdgeDirection } from '../../edge.ts';
import { isSparse } from '../../messaging/message-buffer.ts';
import { type Owned, runtime } from '../../runtime/runtime.ts';
import type { StepObserver } from '../../trace/step-observer.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';
import { scanCounts, scanEdges, scanOptions } from '../emit/edges.ts';
import { emptyBox, mergeBlock, packMessages } from '../emit/messages.ts';
import type { WriteRoutine } from '../emit/module.ts';
import type { Exit } from '../translate/path.ts';
import type { Messaging } from '../translate/programs.ts';
import { Blocks, countEntries } from './blocks.ts';
import { Box } from './box.ts';
import { countDelivered } from './counters.ts';
import type { EdgeInputs } from './edge-inputs.ts';
import type { Bound, LinkedProgram } from './linked-program.ts';
import type { Replicas } from './replicas.ts';

interface Sender {
  readonly outbox: Box;
  readonly blocks: Blocks;
  readonly counts: Int32Array;
  readonly scanAll: Bound;
  readonly scanPlanned: Bound;
  readonly packAll: Bound;
  readonly packListed: Bound;
  /** False while the outbox has messages that are not in its list. */
  isListed: boolean;
}

export function messengerRoutines(
  messaging: Messaging,
  exits: readonly Exit[],
  counts: boolean,
): Record<string, WriteRoutine> {
  const lists = !messaging.merge.isSum;
  return {
    scanAll: scanEdges(messaging, exits, { lists, counts }),
    scanPlanned: scanEdges(messaging, exits, { lists: true, counts }),
    packAll: packMessages(messaging, false),
    packListed: packMessages(messaging, true),
    mergeMany: mergeBlock(messaging, exits, lists),
    mergeFew: mergeBlock(messaging, exits, true),
    emptyAll: emptyBox(messaging, false),
    emptyListed: emptyBox(messaging, true),
  };
}

/** The compiled send and merge phases. They fold in the same order as `Messenger`. */
export class CompiledMessenger {
  /** By vertex partition. */
  readonly inboxes: Owned<Box>;
  private readonly messaging: Messaging;
  private readonly inputs: EdgeInputs;
  private readonly replicas: Replicas;
  private readonly arena: EngineArena;
  private readonly senders: Owned<Sender>;
  private readonly merges: Owned<Record<'many' | 'few', ReturnType<LinkedProgram['bind']>>>;

  constructor(messaging: Messaging, inputs: EdgeInputs, program: LinkedProgram, replicas: Replicas) {
    const { edges, workspace } = inputs;
    const { arena } = workspace;
    const width = messaging.merge.columns.length;
    this.messaging = messaging;
    this.inputs = inputs;
    this.replicas = replicas;
    this.arena = arena;
    this.inboxes = edges.routing.map((_, owner) => new Box(edges.index.members[owner].length, width, program));
    this.merges = this.inboxes.map(({ arrays }) => ({
      many: program.bind('mergeMany', arrays),
      few: program.bind('mergeFew', arrays),
    }));
    this.senders = workspace.owners.map(({ owner, slot, sizes }, partition) => {
      const [outbox, blocks] = [new Box(owner.length, width, program), new Blocks(sizes, width, arena)];
      const counts = arena.ints(Object.keys(scanCounts).length + 1);
      counts[counts.length - 1] = partition;
      const arrays = { ...replicas.arrays[partition], ...outbox.arrays, owner, slot, counts, next: blocks.next };
      return {
        outbox,
        blocks,
        counts,
        scanAll: program.bind('scanAll', arrays),
        scanPlanned: program.bind('scanPlanned', { ...arrays, ...replicas.frontiers[partition].ranges }),
        packAll: program.bind('packAll', arrays),
        packListed: program.bind('packListed', arrays),
        isListed: true,
      };
    });
  }

  /** Runs `sendMsg` on the active edges. */
  send(direction: EdgeDirection | 'all', observer?: StepObserver): void {
    this.senders.forEach((sender, partition) => {
      const frontier = this.replicas.frontiers[partition];
      const scan = (numRanges: number | undefined): void => {
        sender.isListed = numRanges !== undefined || !this.messaging.merge.isSum;
        if (numRanges === undefined)
          sender.scanAll(this.inputs.workspace.partitions[partition].sources.length, scanOptions[direction]);
        else sender.scanPlanned(numRanges, scanOptions[direction]);
      };
      if (observer) sender.counts.fill(0, 0, -1);
      if (direction === 'all') scan(undefined);
      else if (observer) frontier.planAsTraced(direction, scan);
      else scan(frontier.plan(direction));
      if (!observer) return;
      for (const name of ['scanned', 'evaluated', 'messages'] as const)
        observer.tally[name][partition] = sender.counts[scanCounts[name]] >>> 0;
      observer.tally.count('messagesCrossing', sender.counts[scanCounts.crossing] >>> 0);
    });
    observer?.phaseEnded('send');
  }

  /** Takes the combined messages to their owners. Returns how many of this worker's vertices got one. */
  deliver(observer?: StepObserver): number {
    const { arena, messaging } = this;
    const { numPartitions } = this.inputs.edges.index;
    const width = messaging.merge.columns.length;
    const sent = this.senders.map((sender) => this.pack(sender));
    if (observer) countDelivered(observer.tally, sent, messaging.shape, numPartitions);
    let receivers = 0;
    runtime.shuffle('deliver messages', sent, numPartitions).forEach((blocks, owner) => {
      const inbox = this.inboxes[owner];
      const { hasMessage, used, sizes } = inbox;
      const numEntries = blocks.reduce((sum, block) => sum + (block ? countEntries(block, width) : 0), 0);
      const areFew = isSparse(numEntries, hasMessage.length);
      const merge = this.merges[owner][areFew ? 'few' : 'many'];
      inbox.empty();
      for (const block of blocks)
        if (block) arena.briefly(() => merge(countEntries(block, width), 0, arena.hold(block)));
      // A list in ascending order lets the next phases read their columns from front to back.
      if (!areFew) sizes[0] = arena.loops.listMarked(hasMessage, hasMessage.length, used);
      if (observer) observer.tally.receivers[owner] = sizes[0];
      receivers += sizes[0];
    });
    return receivers;
  }

  private pack(sender: Sender): (Int32Array | undefined)[] {
    const { outbox, blocks, isListed } = sender;
    const { sizes, hasMessage } = outbox;
    const size = sizes[0];
    [sizes[0], sender.isListed] = [0, true];
    if (isListed && size === 0) return [];
    return blocks.fill(() =>
      isListed && isSparse(size, hasMessage.length) ? sender.packListed(size) : sender.packAll(hasMessage.length),
    );
  }
}
