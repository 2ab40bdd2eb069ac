/** Only names that were chosen to collide need more, and those go to a `Map`. */
const MAX_PROBES = 64;

/** Numbers distinct names from 0. Unlike a `Map`, it grows without looking at them again. */
export class NameIndex {
  readonly names: string[] = [];
  /** In pairs: a name's number plus 1 (0 while the slot is empty), and its hash. */
  private slots = new Int32Array(32);
  private readonly crowdedOut = new Map<string, number>();

  /** −1 if it was not added. */
  numberOf(name: string): number {
    const slot = this.find(hashOf(name), name);
    const number = slot < 0 ? -1 : this.slots[slot] - 1;
    return number < 0 && this.crowdedOut.size > 0 ? (this.crowdedOut.get(name) ?? -1) : number;
  }

  /** The name must be new. */
  add(name: string): void {
    if (4 * this.names.push(name) > this.slots.length) this.grow();
    this.place(hashOf(name), this.names.length - 1);
  }

  /** The slot that has the name, or else the first empty one, or else −1. */
  private find(hash: number, name: string | undefined): number {
    const { slots } = this;
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      const slot = (2 * (hash + probe)) & (slots.length - 1);
      if (slots[slot] === 0) return slot;
      if (slots[slot + 1] === hash && this.names[slots[slot] - 1] === name) return slot;
    }
    return -1;
  }

  private place(hash: number, number: number): void {
    const slot = this.find(hash, undefined);
    if (slot < 0) {
      this.crowdedOut.set(this.names[number], number);
      return;
    }
    this.slots[slot] = number + 1;
    this.slots[slot + 1] = hash;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 2)
      if (old[slot] !== 0) this.place(old[slot + 1], old[slot] - 1);
  }
}

/** FNV-1a, in 28 bits. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0xfffffff;
}
