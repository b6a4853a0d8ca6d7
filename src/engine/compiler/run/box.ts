import { isSparse } from '../../messaging/message-buffer.ts';
import { type Arrays, type Bound, type LinkedProgram, numbered } from './linked-program.ts';

/** An outbox or an inbox: see `emit/messages.ts`. */
export class Box {
  readonly columns: readonly Float64Array[];
  readonly hasMessage: Uint8Array;
  readonly used: Int32Array;
  readonly sizes: Int32Array;
  readonly arrays: Arrays;
  private readonly emptyAll: Bound;
  private readonly emptyListed: Bound;

  constructor(length: number, width: number, program: LinkedProgram) {
    const { arena } = program;
    this.columns = Array.from({ length: width }, () => arena.numbers(length));
    [this.hasMessage, this.used, this.sizes] = [arena.bytes(length), arena.unclearedInts(length + 1), arena.ints(1)];
    this.arrays = {
      ...numbered('message', this.columns),
      hasMessage: this.hasMessage,
      used: this.used,
      sizes: this.sizes,
    };
    this.emptyAll = program.bind('emptyAll', this.arrays);
    this.emptyListed = program.bind('emptyListed', this.arrays);
    this.emptyAll(length);
  }

  empty(): void {
    const { sizes, hasMessage } = this;
    if (isSparse(sizes[0], hasMessage.length)) this.emptyListed(sizes[0]);
    else this.emptyAll(hasMessage.length);
    sizes[0] = 0;
  }
}
