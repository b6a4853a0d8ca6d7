// Records a code for every vertex in every step, and a sample of the messages, for the picture of the whole graph.
import type { IdColumn } from '../graph-data.ts';
import { runtime } from '../runtime/runtime.ts';
import type { VertexIndex } from '../storage/vertex-index.ts';
import type { Vertices } from '../storage/vertices.ts';
import { positionOf } from '../vertex-ids.ts';
import { ABSENT, ACTIVE, ACTIVITY_BITS, CHANGED, codeOf, codeOfNumber } from './codes.ts';
import { MessageSample } from './message-sample.ts';
import type { OverviewRequest, OverviewStep } from './types.ts';

const defaultOverviewBytes = 256e6;
const maxMessages = 4096;
const bytesPerMessage = 9;

/** What this worker's partitions did in one step. */
export class OverviewNotes {
  /** Slots, by vertex partition. */
  readonly active: Int32Array[] = [];
  readonly changed: Int32Array[] = [];
  /** Those that a function ran on. It may have changed their values in place, which does not count as changed. */
  readonly applied: Int32Array[] = [];
  readonly samples: MessageSample[] = [];
  /** Steps with the same loop follow each other, so only their active and applied vertices can differ. */
  readonly loop?: object;

  constructor(loop?: object) {
    this.loop = loop;
  }

  sampleOf(partition: number, numPartitions: number): MessageSample {
    this.samples[partition] ??= new MessageSample(maxMessages / numPartitions);
    return this.samples[partition];
  }
}

/** One worker's part of a step. Without `slots`, the codes are those of all the partition's slots. */
export interface OverviewShare {
  readonly vertices: readonly { readonly owner: number; readonly slots?: Int32Array; readonly codes: Uint32Array }[];
  readonly messages: readonly { readonly partition: number; readonly pairs: Int32Array }[];
}

/** How many codes and messages a share has. Every worker is told, so that all reach the end of the budget together. */
export function sizeOf({ vertices, messages }: OverviewShare): [codes: number, messages: number] {
  return [
    vertices.reduce((sum, { codes }) => sum + codes.length, 0),
    messages.reduce((sum, { pairs }) => sum + pairs.length / 2, 0),
  ];
}

/** The slots of two ascending lists, each once. */
function union(a: Int32Array, b: Int32Array): Int32Array {
  const both = new Int32Array(a.length + b.length);
  let [i, j, count] = [0, 0, 0];
  while (i < a.length || j < b.length) {
    const next = j === b.length || (i < a.length && a[i] <= b[j]) ? a[i] : b[j];
    if (a[i] === next) i++;
    if (b[j] === next) j++;
    both[count++] = next;
  }
  return both.slice(0, count);
}

const none = new Int32Array(0);

export class OverviewRecorder {
  bytesLeft: number;
  private readonly request: OverviewRequest;
  private readonly inputIds: IdColumn;
  private lastLoop?: object;
  /** How many codes were listed since the last step that had them all. */
  private listed = 0;
  /** At the leader: the code of each of the input's vertices, without activity. */
  private current?: Uint32Array;
  private positions?: { readonly index: VertexIndex; readonly inInput: Int32Array };

  constructor(request: OverviewRequest, inputIds: IdColumn) {
    this.request = request;
    this.inputIds = inputIds;
    this.bytesLeft = request.bytes ?? defaultOverviewBytes;
  }

  startStep(step: number, loop?: object): OverviewNotes | undefined {
    return this.bytesLeft > 0 && step >= this.request.from ? new OverviewNotes(loop) : undefined;
  }

  share(notes: OverviewNotes, shown: Vertices): OverviewShare {
    const vertices: OverviewShare['vertices'][number][] = [];
    runtime.eachOwned(shown.index.numPartitions, (owner) => {
      const [active, changed] = [notes.active[owner] ?? none, notes.changed[owner] ?? none];
      const slots = this.continues(notes) ? union(active, notes.applied[owner] ?? none) : undefined;
      const codes = this.codesOf(shown, owner, slots);
      for (const [list, flag] of [
        [active, ACTIVE],
        [changed, CHANGED],
      ] as const) {
        for (let at = 0, place = 0; at < list.length; at++) {
          if (!slots) place = list[at];
          else while (slots[place] !== list[at]) place++;
          codes[place] |= flag;
        }
      }
      vertices.push({ owner, slots, codes });
    });
    return { vertices, messages: notes.samples.flatMap((sample, partition) => ({ partition, pairs: sample.pairs() })) };
  }

  /** Every worker calls this with all the sizes. Only the leader has the shares, and only it gets a step. */
  join(
    notes: OverviewNotes,
    index: VertexIndex,
    sizes: readonly (readonly number[])[],
    shares: readonly OverviewShare[],
  ): OverviewStep | undefined {
    const [numCodes, numMessages] = [0, 1].map((which) => sizes.reduce((sum, size) => sum + size[which], 0));
    const { length } = this.inputIds;
    const continues = this.continues(notes);
    // A listed vertex takes twice the room. Listing too many would also make it slow to go to a step.
    const isListed = continues && 2 * numCodes < length && this.listed + numCodes < 4 * length;
    this.listed = isListed ? this.listed + numCodes : 0;
    this.lastLoop = notes.loop;
    this.bytesLeft -= (isListed ? 8 * numCodes : 4 * length) + bytesPerMessage * numMessages;
    if (!runtime.isLeader) return undefined;

    if (!continues || !this.current) this.current = new Uint32Array(length);
    const { current } = this;
    const inInput = this.positionsInInput(index);
    const codes = isListed ? new Uint32Array(numCodes) : current.slice();
    const vertices = new Int32Array(isListed ? numCodes : 0);
    let count = 0;
    for (const part of shares.flatMap((share) => share.vertices).sort((a, b) => a.owner - b.owner)) {
      const members = index.members[part.owner];
      for (let at = 0; at < part.codes.length; at++) {
        const dense = members[part.slots ? part.slots[at] : at];
        const vertex = inInput ? inInput[dense] : dense;
        if (vertex < 0) continue;
        current[vertex] = part.codes[at] & ~ACTIVITY_BITS;
        if (isListed) vertices[count] = vertex;
        codes[isListed ? count++ : vertex] = part.codes[at];
      }
    }
    const messages = joinMessages(shares, index, inInput);
    return isListed
      ? { codes: codes.slice(0, count), vertices: vertices.slice(0, count), messages }
      : { codes, messages };
  }

  private continues({ loop }: OverviewNotes): boolean {
    return loop !== undefined && loop === this.lastLoop;
  }

  private codesOf({ values, masks }: Vertices, owner: number, slots: Int32Array | undefined): Uint32Array {
    const [column, mask, { request }] = [values[owner], masks[owner], this];
    const codes = new Uint32Array(slots?.length ?? mask.length);
    const isNumeric = column instanceof Float64Array;
    for (let at = 0; at < codes.length; at++) {
      const slot = slots ? slots[at] : at;
      if (!mask[slot]) codes[at] = ABSENT;
      else codes[at] = isNumeric ? codeOfNumber(column[slot], request.asGroups) : codeOf(column[slot], request);
    }
    return codes;
  }

  /** By dense id, for a graph whose vertices are not the input's. A vertex that the input lacks gets -1. */
  private positionsInInput(index: VertexIndex): Int32Array | undefined {
    if (index.ids === this.inputIds) return undefined;
    if (this.positions?.index !== index) {
      const inInput = new Int32Array(index.ids.length).map((_, dense) => positionOf(this.inputIds, index.ids[dense]));
      this.positions = { index, inInput };
    }
    return this.positions.inInput;
  }
}

function joinMessages(
  shares: readonly OverviewShare[],
  index: VertexIndex,
  inInput: Int32Array | undefined,
): OverviewStep['messages'] {
  const [from, to, crosses]: number[][] = [[], [], []];
  for (const { partition, pairs } of shares
    .flatMap((share) => share.messages)
    .sort((a, b) => a.partition - b.partition)) {
    for (let at = 0; at < pairs.length; at += 2) {
      const [sender, target] = [inInput?.[pairs[at]] ?? pairs[at], inInput?.[pairs[at + 1]] ?? pairs[at + 1]];
      if (sender < 0 || target < 0) continue;
      from.push(sender);
      to.push(target);
      crosses.push(Number(index.owner[pairs[at + 1]] !== partition));
    }
  }
  return { from: Int32Array.from(from), to: Int32Array.from(to), crosses: Uint8Array.from(crosses) };
}
