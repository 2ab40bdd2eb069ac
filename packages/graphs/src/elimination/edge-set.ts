/** A hash set of edges, which only grows. */
export class EdgeSet {
  /** Two entries a cell: the higher node, which is never 0, and the lower. */
  private cells: Int32Array;
  private count = 0;

  constructor(expected: number) {
    this.cells = new Int32Array(2 ** (35 - Math.clz32(expected)));
  }

  has(a: number, b: number): boolean {
    return this.cells[this.find(a, b)] !== 0;
  }

  /** False if it was there already. */
  add(a: number, b: number): boolean {
    const at = this.find(a, b);
    if (this.cells[at] !== 0) return false;
    this.cells[at] = Math.max(a, b);
    this.cells[at + 1] = Math.min(a, b);
    if (4 * ++this.count > this.cells.length) this.grow();
    return true;
  }

  private find(a: number, b: number): number {
    const { cells } = this;
    const high = a > b ? a : b;
    const low = a > b ? b : a;
    const mixed = Math.imul(Math.imul(high, 0x9e3779b1) ^ low, 0x85ebca6b);
    let at = (mixed >>> (Math.clz32(cells.length) + 1)) & ~1;
    while (cells[at] !== 0 && (cells[at] !== high || cells[at + 1] !== low)) {
      at = (at + 2) & (cells.length - 1);
    }
    return at;
  }

  private grow(): void {
    const old = this.cells;
    this.cells = new Int32Array(2 * old.length);
    this.count = 0;
    for (let at = 0; at < old.length; at += 2) {
      if (old[at] !== 0) this.add(old[at], old[at + 1]);
    }
  }
}
