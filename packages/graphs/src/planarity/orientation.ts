import type { Adjacency } from '../adjacency';
import { accumulate } from '../kernels/arrays';

/** The edges as a depth-first search directs them: down the tree, or back up to an ancestor. */
export class Orientation {
  readonly roots: number[] = [];
  /** By node: its depth, and the tree edge into it or −1. */
  readonly height: Int32Array;
  readonly parentEdge: Int32Array;
  /** By edge. */
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** By edge: the least height to which it, or a back edge below it, returns; and the next least. */
  readonly low: Int32Array;
  private readonly secondLow: Int32Array;
  /** By edge: those of lower depth lie further out around their tail. */
  readonly depth: Int32Array;
  /** After `sort`, the edges out of `v` are `out[start[v]..start[v + 1] − 1]`. */
  readonly start: Int32Array;
  readonly out: Int32Array;
  private count = 0;

  constructor(readonly graph: Adjacency) {
    const { nodeCount } = graph;
    const edgeCount = graph.heads.length / 2;
    this.height = new Int32Array(nodeCount).fill(-1);
    this.parentEdge = new Int32Array(nodeCount).fill(-1);
    this.tail = new Int32Array(edgeCount);
    this.head = new Int32Array(edgeCount);
    this.low = new Int32Array(edgeCount);
    this.secondLow = new Int32Array(edgeCount);
    this.depth = new Int32Array(edgeCount);
    this.start = new Int32Array(nodeCount + 1);
    this.out = new Int32Array(edgeCount);
  }

  direct(): this {
    const cursor = this.graph.start.slice();
    for (let root = 0; root < this.graph.nodeCount; root++) {
      if (this.height[root] < 0) this.search(root, cursor);
    }
    accumulate(this.start);
    return this;
  }

  /** Orders the edges out of each node by their depth, which may have been negated. */
  sort(): void {
    const { depth, tail, out } = this;
    const shift = 2 * this.graph.nodeCount;
    const place = new Int32Array(2 * shift + 2);
    for (const own of depth) place[own + shift + 1]++;
    accumulate(place);
    const sorted = new Int32Array(depth.length);
    for (let edge = 0; edge < depth.length; edge++) sorted[place[depth[edge] + shift]++] = edge;
    const free = this.start.slice();
    for (const edge of sorted) out[free[tail[edge]]++] = edge;
  }

  /**
   * Walks the tree below a root in the sorted order. `enter` sees each edge first, and `leave` after
   * all that lies below it. Stops, and returns false, when `leave` does. `cursor` is a copy of `start`.
   */
  walk(
    root: number,
    cursor: Int32Array,
    enter: (edge: number) => void,
    leave: (edge: number) => boolean,
  ): boolean {
    const { start, out, parentEdge, head, tail } = this;
    for (let node = root; node !== root || cursor[node] < start[node + 1];) {
      const isDone = cursor[node] === start[node + 1];
      const edge = isDone ? parentEdge[node] : out[cursor[node]++];
      if (!isDone) enter(edge);
      if (!isDone && this.isTreeEdge(edge)) node = head[edge];
      else if (leave(edge)) node = tail[edge];
      else return false;
    }
    return true;
  }

  isTreeEdge(edge: number): boolean {
    return this.parentEdge[this.head[edge]] === edge;
  }

  private search(root: number, cursor: Int32Array): void {
    const { start, heads } = this.graph;
    const { height, parentEdge } = this;
    this.roots.push(root);
    height[root] = 0;
    for (let node = root; node !== root || cursor[node] < start[node + 1];) {
      if (cursor[node] === start[node + 1]) {
        this.finish(parentEdge[node]);
        node = this.tail[parentEdge[node]];
        continue;
      }
      const other = heads[cursor[node]++];
      if (height[other] >= 0 && height[other] >= height[node] - 1) continue;
      const edge = this.count++;
      this.tail[edge] = node;
      this.head[edge] = other;
      this.start[node + 1]++;
      this.low[edge] = this.secondLow[edge] = height[node];
      if (height[other] >= 0) {
        this.low[edge] = height[other];
        this.finish(edge);
      } else {
        parentEdge[other] = edge;
        height[other] = height[node] + 1;
        node = other;
      }
    }
  }

  private finish(edge: number): void {
    const { low, secondLow } = this;
    const node = this.tail[edge];
    this.depth[edge] = 2 * low[edge] + Number(secondLow[edge] < this.height[node]);
    const parent = this.parentEdge[node];
    if (parent < 0) return;
    if (low[edge] < low[parent]) {
      secondLow[parent] = Math.min(low[parent], secondLow[edge]);
      low[parent] = low[edge];
    } else {
      const next = low[edge] > low[parent] ? low[edge] : secondLow[edge];
      secondLow[parent] = Math.min(secondLow[parent], next);
    }
  }
}
