import type { Vertices } from '../storage/vertices.ts';
import { equalValues } from '../values/equal.ts';

/** The present slots of one partition whose value is not what it was. A vertex that was absent had `undefined`. */
export function changedSlots(before: Vertices, after: Vertices, owner: number): Int32Array {
  const [mask, values] = [after.masks[owner], after.values[owner]];
  const maskBefore = before.index === after.index ? before.masks[owner] : new Uint8Array(mask.length);
  const valuesBefore = before.values[owner];
  if (mask === maskBefore && values === valuesBefore) return new Int32Array(0);
  const slots = new Int32Array(mask.length);
  let count = 0;
  if (values instanceof Float64Array && valuesBefore instanceof Float64Array) {
    // Numbers get a loop of their own, because the general one would box each of them.
    for (let slot = 0; slot < mask.length; slot++) {
      if (mask[slot] && !(maskBefore[slot] && Object.is(valuesBefore[slot], values[slot]))) slots[count++] = slot;
    }
  } else {
    for (let slot = 0; slot < mask.length; slot++) {
      if (mask[slot] && !equalValues(maskBefore[slot] ? valuesBefore[slot] : undefined, values[slot]))
        slots[count++] = slot;
    }
  }
  return slots.subarray(0, count);
}
