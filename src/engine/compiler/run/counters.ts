// The trace's counters of traffic. They count whole values, as in JavaScript, though only some columns may travel.
import { VALUE } from '../../messaging/shuffle-block.loops.ts';
import type { Transfers } from '../../runtime/runtime.ts';
import type { Tally } from '../../trace/tally.ts';
import { type Shape, widthOf } from '../../values/shape.ts';
import { byteSize } from '../../values/size.ts';
import { countEntries } from './blocks.ts';

const addressBytes = 4;

/** Values that can take several forms count as the largest. */
function bytesOf(shape: Shape): number {
  if (shape.kind === 'record') return shape.fields.reduce((sum, field) => sum + bytesOf(field), 0);
  if (shape.kind === 'union') return Math.max(0, ...shape.variants.map(bytesOf));
  return byteSize(shape.kind === 'constant' ? shape.value : shape.kind === 'number' ? 0 : false);
}

/** The entries have `width` numbers each. */
export function countShipped(tally: Tally, sent: Transfers<Int32Array>, width: number, shape: Shape): void {
  sent.forEach((blocks, owner) => {
    blocks.forEach((block, partition) => {
      if (!block) return;
      let values = 0;
      for (let at = 0; at < block.length; at += 1 + 2 * width) values += block[at] & VALUE;
      tally.shipped[owner * blocks.length + partition] = values;
      tally.count('shippedBytes', addressBytes * countEntries(block, width) + values * bytesOf(shape));
    });
  });
}

export function countDelivered(tally: Tally, sent: Transfers<Int32Array>, shape: Shape, numOwners: number): void {
  sent.forEach((blocks, partition) => {
    blocks.forEach((block, owner) => {
      const count = block ? countEntries(block, widthOf(shape)) : 0;
      tally.combined[partition * numOwners + owner] = count;
      tally.count('combinedBytes', count * (addressBytes + bytesOf(shape)));
    });
  });
}
