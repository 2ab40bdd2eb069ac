/** Numbers below a limit, each at most once, first in first out. */
export class Queue {
  size = 0;
  private head = 0;
  private readonly ring: Int32Array;
  private readonly isQueued: Uint8Array;

  constructor(limit: number) {
    this.ring = new Int32Array(limit);
    this.isQueued = new Uint8Array(limit);
  }

  push(item: number): void {
    if (this.isQueued[item] === 1) return;
    this.isQueued[item] = 1;
    const at = this.head + this.size++;
    this.ring[at < this.ring.length ? at : at - this.ring.length] = item;
  }

  pop(): number {
    const item = this.ring[this.head];
    if (++this.head === this.ring.length) this.head = 0;
    this.size--;
    this.isQueued[item] = 0;
    return item;
  }

  clear(): void {
    while (this.size > 0) this.pop();
  }
}

/** Numbers below a limit, each at most once, the highest first. */
export class FallingQueue {
  size = 0;
  /** No later word has a bit set. */
  private top = 0;
  private readonly words: Int32Array;

  constructor(limit: number) {
    this.words = new Int32Array((limit + 31) >> 5);
  }

  /** False if it was there already. */
  push(item: number): boolean {
    const word = item >> 5;
    if ((this.words[word] & (1 << item)) !== 0) return false;
    this.words[word] |= 1 << item;
    if (this.size++ === 0 || word > this.top) this.top = word;
    return true;
  }

  pop(): number {
    const { words } = this;
    while (words[this.top] === 0) this.top--;
    const bit = 31 - Math.clz32(words[this.top]);
    words[this.top] ^= 1 << bit;
    this.size--;
    return 32 * this.top + bit;
  }

  clear(): void {
    while (this.size > 0) this.pop();
  }
}
