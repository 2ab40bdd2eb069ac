/** Single precision holds `Infinity` and the whole numbers up to 2^24, in half the memory. */
type Capacities = Float32Array | Float64Array;

interface Arcs {
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly capacities: Capacities;
  readonly reverseCapacities: Capacities;
}

/** Collects arcs, in the narrowest arrays that keep their capacities exact. */
export class ArcList {
  count = 0;
  private readonly tails: Int32Array;
  private readonly heads: Int32Array;
  private capacities: Capacities;
  private reverseCapacities: Capacities;

  constructor(room: number) {
    this.tails = new Int32Array(room);
    this.heads = new Int32Array(room);
    this.capacities = new Float32Array(room);
    this.reverseCapacities = new Float32Array(room);
  }

  add(tail: number, head: number, capacity: number, reverseCapacity: number): void {
    if (Math.fround(capacity) !== capacity || Math.fround(reverseCapacity) !== reverseCapacity)
      this.widen();
    const arc = this.count++;
    this.tails[arc] = tail;
    this.heads[arc] = head;
    this.capacities[arc] = capacity;
    this.reverseCapacities[arc] = reverseCapacity;
  }

  view(): Arcs {
    const { count } = this;
    return {
      tails: this.tails.subarray(0, count),
      heads: this.heads.subarray(0, count),
      capacities: this.capacities.subarray(0, count),
      reverseCapacities: this.reverseCapacities.subarray(0, count),
    };
  }

  private widen(): void {
    if (this.capacities instanceof Float64Array) return;
    const { capacities, reverseCapacities } = this.view();
    (this.capacities = new Float64Array(this.tails.length)).set(capacities);
    (this.reverseCapacities = new Float64Array(this.tails.length)).set(reverseCapacities);
  }
}
