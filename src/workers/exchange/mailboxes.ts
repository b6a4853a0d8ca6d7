/** Thrown in a worker when the supervisor has called the run off. */
export class Aborted extends Error {
  override name = 'Aborted';
}

// Positions in the control array.
const ARRIVED = 0;
const GENERATION = 1;
/**
 * The lowest bit of the generation says that the run was aborted, and each barrier adds two. A worker can wait on only
 * one word, and in this way that word changes both when the barrier opens and when the run is aborted.
 */
const abortedBit = 1;
const controlBytes = 64;

const totalMailboxBytes = 32 * 2 ** 20;
/** Most waits are shorter than putting a thread to sleep and waking it. */
const spins = 2000;

/**
 * The shared memory of a cluster: a barrier, and a mailbox for each pair of workers. There are two sets of mailboxes,
 * used in turn, so one barrier per round is enough. The size is fixed because a worker that blocks cannot be sent more.
 */
export class Mailboxes {
  readonly buffer: SharedArrayBuffer;
  readonly numWorkers: number;
  readonly capacity: number;
  private readonly control: Int32Array;
  private readonly lengths: Float64Array;

  constructor(numWorkers: number, buffer?: SharedArrayBuffer) {
    const count = 2 * numWorkers * numWorkers;
    this.numWorkers = numWorkers;
    this.capacity = numWorkers === 1 ? 0 : 8 * Math.floor(totalMailboxBytes / count / 8);
    this.buffer = buffer ?? new SharedArrayBuffer(controlBytes + count * (8 + this.capacity));
    this.control = new Int32Array(this.buffer, 0, controlBytes / 4);
    this.lengths = new Float64Array(this.buffer, controlBytes, count);
  }

  /** Only while no worker is running. */
  reset(): void {
    this.control.fill(0);
  }

  abort(): void {
    Atomics.or(this.control, GENERATION, abortedBit);
    Atomics.notify(this.control, GENERATION);
  }

  /** The bytes of a whole mailbox. A message that is encoded straight into them need not be copied by `put`. */
  room(turn: number, from: number, to: number): Uint8Array {
    return this.contentOf(this.boxOf(turn, from, to), this.capacity);
  }

  /** Puts the next piece of a message in a mailbox, with the number of bytes left from that piece on. */
  put(turn: number, from: number, to: number, rest: Uint8Array): void {
    const box = this.boxOf(turn, from, to);
    this.lengths[box] = rest.length;
    if (rest.buffer !== this.buffer) this.contentOf(box).set(rest.subarray(0, this.capacity));
  }

  /** The piece in a mailbox, and how many bytes were left from it on. */
  take(turn: number, from: number, to: number): { piece: Uint8Array; left: number } {
    const box = this.boxOf(turn, from, to);
    return { piece: this.contentOf(box), left: this.lengths[box] };
  }

  /** Whether any worker has more to send after this turn. All workers get the same answer. */
  hasMore(turn: number): boolean {
    const first = this.boxOf(turn, 0, 0);
    return this.lengths.subarray(first, first + this.numWorkers ** 2).some((left) => left > this.capacity);
  }

  /** Returns when every worker has arrived. */
  barrier(): void {
    const { control } = this;
    const generation = Atomics.load(control, GENERATION);
    if (generation & abortedBit) throw new Aborted();
    if (Atomics.add(control, ARRIVED, 1) === this.numWorkers - 1) {
      Atomics.store(control, ARRIVED, 0);
      Atomics.add(control, GENERATION, 2);
      Atomics.notify(control, GENERATION);
      return;
    }
    for (let spin = 0; Atomics.load(control, GENERATION) === generation; spin++) {
      if (spin >= spins) Atomics.wait(control, GENERATION, generation);
    }
    // A barrier that all workers reached has been passed, even if one of them has failed since.
    if (Atomics.load(control, GENERATION) === (generation | abortedBit)) throw new Aborted();
  }

  checkAborted(): void {
    if (Atomics.load(this.control, GENERATION) & abortedBit) throw new Aborted();
  }

  private boxOf(turn: number, from: number, to: number): number {
    return ((turn & 1) * this.numWorkers + from) * this.numWorkers + to;
  }

  private contentOf(box: number, length = this.lengths[box]): Uint8Array {
    const start = controlBytes + this.lengths.byteLength + box * this.capacity;
    return new Uint8Array(this.buffer, start, Math.min(this.capacity, length));
  }
}
