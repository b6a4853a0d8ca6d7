/** Numbers distinct safe integers in order of first sight: an open-addressing hash table in typed arrays. */
export class IntegerIndex {
  size = 0;
  /** Pairs of a key and its number plus one, side by side so that a probe touches one cache line. */
  private slots = new Float64Array(2048);

  add(key: number): number {
    const slots = this.slots;
    const at = find(slots, key);
    if (slots[at + 1] !== 0) return slots[at + 1] - 1;
    slots[at] = key;
    slots[at + 1] = ++this.size;
    if (this.size * 3 > slots.length) this.grow();
    return this.size - 1;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Float64Array(old.length * 2);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      const to = find(this.slots, old[from]);
      this.slots[to] = old[from];
      this.slots[to + 1] = old[from + 1];
    }
  }
}

/** The position of the key's slot, or of the empty slot where it belongs. The hash mixes both 32-bit halves of the key. */
function find(slots: Float64Array, key: number): number {
  let hash = Math.imul((key | 0) ^ Math.imul((key / 2 ** 32) | 0, 0x9e3779b1), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
  const mask = slots.length - 2;
  let at = (hash ^ (hash >>> 16)) & mask;
  while (slots[at + 1] !== 0 && slots[at] !== key) at = (at + 2) & mask;
  return at;
}
