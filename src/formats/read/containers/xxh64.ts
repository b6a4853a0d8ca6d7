// XXH64 with seed 0, which is Zstandard's checksum. The libraries that stream it need WebAssembly, and reading must not.

const [P1, P2, P3] = [0x9e3779b185ebca87n, 0xc2b2ae3d27d4eb4fn, 0x165667b19e3779f9n];
const [P4, P5] = [0x85ebca77c2b2ae63n, 0x27d4eb2f165667c5n];
const STRIPE = 32;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint): bigint => wrap((value << bits) | (value >> (64n - bits)));
const round = (lane: bigint, word: bigint): bigint => wrap(rotate(wrap(lane + word * P2), 31n) * P1);

/** `round` for each word. Written out with literals like this, it is compiled to 64-bit instructions. */
function mix(lanes: BigUint64Array, words: BigUint64Array): void {
  for (let at = 0; at < words.length; at++) {
    const sum = BigInt.asUintN(64, lanes[at & 3] + words[at] * 0xc2b2ae3d27d4eb4fn);
    lanes[at & 3] = BigInt.asUintN(64, (BigInt.asUintN(64, sum << 31n) | (sum >> 33n)) * 0x9e3779b185ebca87n);
  }
}

export class Xxh64 {
  private readonly lanes = BigUint64Array.of(P1 + P2, P2, 0n, -P1);
  private rest = new Uint8Array(0);
  private length = 0;

  add(bytes: Uint8Array): void {
    const all = new Uint8Array(this.rest.length + bytes.length);
    all.set(this.rest);
    all.set(bytes, this.rest.length);
    const whole = all.length - (all.length % STRIPE);
    mix(this.lanes, new BigUint64Array(all.buffer, 0, whole / 8));
    this.rest = all.slice(whole);
    this.length += bytes.length;
  }

  /** The low 32 bits of the hash. */
  digest(): number {
    const { lanes, rest } = this;
    let hash = P5;
    if (this.length >= STRIPE) {
      hash = wrap([1n, 7n, 12n, 18n].reduce((sum, bits, at) => sum + rotate(lanes[at], bits), 0n));
      for (const lane of lanes) hash = wrap((hash ^ round(0n, lane)) * P1 + P4);
    }
    hash = wrap(hash + BigInt(this.length));
    const view = new DataView(rest.buffer);
    let at = 0;
    for (; at + 8 <= rest.length; at += 8)
      hash = wrap(rotate(hash ^ round(0n, view.getBigUint64(at, true)), 27n) * P1 + P4);
    for (; at + 4 <= rest.length; at += 4)
      hash = wrap(rotate(hash ^ wrap(BigInt(view.getUint32(at, true)) * P1), 23n) * P2 + P3);
    for (; at < rest.length; at++) hash = wrap(rotate(hash ^ wrap(BigInt(rest[at]) * P5), 11n) * P1);
    hash = wrap((hash ^ (hash >> 33n)) * P2);
    hash = wrap((hash ^ (hash >> 29n)) * P3);
    return Number(BigInt.asUintN(32, hash ^ (hash >> 32n)));
  }
}
