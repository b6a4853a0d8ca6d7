// Each worker holds the whole graph and moves its own share of the vertices. A vertex's move depends only on where all
// stood before, so the result is the same to the bit however they are divided.
import { type Exchange, lend, singleThread } from '../../runtime/exchange.ts';

/** The vertices from `first` to before `last`, and the workers that have the others. */
export interface Share {
  readonly first: number;
  readonly last: number;
  readonly exchange: Exchange;
}

/** For fewer vertices than this, an exchange costs more than it saves, and every worker does all the work. */
const minSharedVertices = 4000;

const firstOf = (worker: number, count: number, { size }: Exchange): number => Math.floor((worker * count) / size);

export function shareOf(count: number, workers: Exchange): Share {
  const exchange = count < minSharedVertices ? singleThread : workers;
  return {
    first: firstOf(exchange.rank, count, exchange),
    last: firstOf(exchange.rank + 1, count, exchange),
    exchange,
  };
}

/** Fills in the other workers' shares of the points. */
export function exchangePoints(points: Float32Array, { first, last, exchange }: Share): void {
  if (exchange.size === 1) return;
  // The exchange carries no 32-bit floats, so the two coordinates of a point travel as their bits.
  const bits = new Int32Array(points.buffer, points.byteOffset, points.length);
  const own = lend(bits.subarray(2 * first, 2 * last));
  exchange.allToAll('share positions', new Array<Int32Array>(exchange.size).fill(own)).forEach((theirs, worker) => {
    if (worker !== exchange.rank) bits.set(theirs, 2 * firstOf(worker, points.length / 2, exchange));
  });
}
