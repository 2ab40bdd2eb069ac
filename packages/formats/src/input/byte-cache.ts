/** Each slot holds a hash, where its text begins, its length plus 1 (0 while empty), and a value. */
const SLOT = 4;
/** More would only happen to texts that were chosen to collide, and those are forgotten. */
const MAX_PROBES = 64;

/** Remembers a whole number for pieces of a file, by their bytes, so that no string is made. */
export class ByteCache {
  private slots = new Int32Array(64 * SLOT);
  private count = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** −1 if the text is not remembered. */
  get(from: number, to: number): number {
    const { bytes, slots } = this;
    const hash = this.hash(from, to);
    const mask = slots.length - 1;
    const length = to - from;
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      const slot = ((hash + probe) * SLOT) & mask;
      if (slots[slot + 2] === 0) break;
      if (slots[slot] !== hash || slots[slot + 2] !== length + 1) continue;
      const known = slots[slot + 1];
      let at = 0;
      while (at < length && bytes[known + at] === bytes[from + at]) at++;
      if (at === length) return slots[slot + 3];
    }
    return -1;
  }

  /** For text that `get` does not find. Returns the value. */
  set(from: number, to: number, value: number): number {
    if (2 * SLOT * ++this.count > this.slots.length) this.grow();
    this.place(this.hash(from, to), from, to - from + 1, value);
    return value;
  }

  private place(hash: number, from: number, filled: number, value: number): void {
    const { slots } = this;
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      const slot = ((hash + probe) * SLOT) & (slots.length - 1);
      if (slots[slot + 2] !== 0) continue;
      slots[slot] = hash;
      slots[slot + 1] = from;
      slots[slot + 2] = filled;
      slots[slot + 3] = value;
      return;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += SLOT) {
      if (old[slot + 2] !== 0) this.place(old[slot], old[slot + 1], old[slot + 2], old[slot + 3]);
    }
  }

  /** FNV-1a, in 28 bits. */
  private hash(from: number, to: number): number {
    const { bytes } = this;
    let hash = 0x811c9dc5 | 0;
    for (let at = from; at < to; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    return (hash ^ (hash >>> 15)) & 0xfffffff;
  }
}
