import { identity } from './kernels/arrays';

/** The nodes by their keys, the least first. All keys begin as `Infinity`. */
export class NodeHeap {
  private readonly keys: Float64Array;
  private readonly nodes: Int32Array;
  private readonly place: Int32Array;
  private count: number;

  constructor(nodeCount: number) {
    this.keys = new Float64Array(nodeCount).fill(Infinity);
    this.nodes = identity(nodeCount);
    this.place = this.nodes.slice();
    this.count = nodeCount;
  }

  /** −1 if no key is finite. */
  take(): number {
    const { keys, nodes } = this;
    if (this.count === 0 || keys[0] === Infinity) return -1;
    const least = nodes[0];
    const last = --this.count;
    this.settle(0, nodes[last], keys[last]);
    return least;
  }

  set(node: number, key: number): void {
    if (this.keys[this.place[node]] !== key) this.settle(this.place[node], node, key);
  }

  private settle(hole: number, node: number, key: number): void {
    const { keys, nodes, place, count } = this;
    for (;;) {
      let next = (hole - 1) >> 1;
      if (hole === 0 || keys[next] <= key) {
        next = 2 * hole + 1;
        if (next + 1 < count && keys[next + 1] < keys[next]) next++;
        if (next >= count || keys[next] >= key) break;
      }
      keys[hole] = keys[next];
      nodes[hole] = nodes[next];
      place[nodes[hole]] = hole;
      hole = next;
    }
    keys[hole] = key;
    nodes[hole] = node;
    place[node] = hole;
  }
}
