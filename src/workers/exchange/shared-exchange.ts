import { SuperstepError } from '../../engine/errors.ts';
import type { Exchange } from '../../engine/runtime/exchange.ts';
import { decode } from './decoder.ts';
import { Encoder } from './encoder.ts';
import type { Mailboxes } from './mailboxes.ts';

/** The exchange over shared memory, for Web Workers and Node's worker threads alike. One serves one run. */
export class SharedExchange implements Exchange {
  readonly rank: number;
  readonly size: number;
  waited = 0;
  private readonly mailboxes: Mailboxes;
  private readonly peers: readonly number[];
  private readonly encoders: readonly Encoder[];
  private turn = 0;

  constructor(mailboxes: Mailboxes, rank: number) {
    this.mailboxes = mailboxes;
    this.rank = rank;
    this.size = mailboxes.numWorkers;
    const workers = Array.from({ length: this.size }, (_, worker) => worker);
    this.peers = workers.filter((worker) => worker !== rank);
    this.encoders = workers.map(() => new Encoder());
  }

  allToAll<Item>(purpose: string, outgoing: readonly Item[]): readonly Item[] {
    if (this.size === 1) {
      this.mailboxes.checkAborted();
      return outgoing;
    }
    const incoming = [...outgoing];
    const messages = this.transfer(
      this.peers.map((peer) =>
        this.encoders[peer].encode([purpose, outgoing[peer]], this.mailboxes.room(this.turn, this.rank, peer)),
      ),
    );
    this.peers.forEach((peer, i) => {
      const [theirs, item] = decode(messages[i]) as [string, Item];
      if (theirs !== purpose)
        throw disagreement(`worker ${this.rank} is about to ${purpose}`, `worker ${peer} is about to ${theirs}`);
      incoming[peer] = item;
    });
    return incoming;
  }

  checkAborted(): void {
    this.mailboxes.checkAborted();
  }

  /** Sends each peer its bytes and returns theirs, in as many rounds as the longest message needs. */
  private transfer(outgoing: readonly Uint8Array[]): Uint8Array[] {
    const { mailboxes, peers, rank } = this;
    const incoming: Uint8Array[] = [];
    for (let sent = 0, hasMore = true; hasMore; sent += mailboxes.capacity) {
      const turn = this.turn++;
      peers.forEach((peer, i) => {
        mailboxes.put(turn, rank, peer, outgoing[i].subarray(sent));
      });
      const arrived = performance.now();
      mailboxes.barrier();
      this.waited += performance.now() - arrived;
      hasMore = mailboxes.hasMore(turn);
      peers.forEach((peer, i) => {
        const { piece, left } = mailboxes.take(turn, peer, rank);
        // A message of one round is decoded straight from its mailbox.
        if (sent === 0) incoming[i] = hasMore ? new Uint8Array(left) : piece;
        if (left > 0 && incoming[i] !== piece) incoming[i].set(piece, sent);
      });
    }
    return incoming;
  }
}

function disagreement(own: string, other: string): SuperstepError {
  return new SuperstepError(
    `The workers have parted ways: ${own}, but ${other}. Every worker runs the whole script, so it must take the same ` +
      "path on each. It cannot depend on the clock, or on a variable that an operator's function has changed.",
  );
}
