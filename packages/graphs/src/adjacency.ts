import { checkEnds, checkSize, type Graph } from './graph';
import { accumulate, identity } from './kernels/arrays';

/** A graph without its loops and repeated edges. The neighbours of `v` rise through `heads[start[v]..start[v + 1] − 1]`. */
export class Adjacency {
  readonly nodeCount: number;
  /** Scratch for `induced`; all −1 between calls. */
  private places?: Int32Array;

  constructor(
    readonly start: Int32Array,
    readonly heads: Int32Array,
  ) {
    this.nodeCount = start.length - 1;
  }

  /** @throws GraphError for a malformed graph. */
  static of(graph: Graph): Adjacency {
    checkSize(graph);
    const { nodeCount, tails, heads } = graph;
    const start = new Int32Array(nodeCount + 1);
    for (let edge = 0; edge < tails.length; edge++) {
      checkEnds(graph, edge);
      start[tails[edge] + 1]++;
      start[heads[edge] + 1]++;
    }
    accumulate(start);
    const free = start.slice();
    const unsorted = new Int32Array(2 * tails.length);
    for (let edge = 0; edge < tails.length; edge++) {
      unsorted[free[tails[edge]]++] = heads[edge];
      unsorted[free[heads[edge]]++] = tails[edge];
    }
    return transposed(start, unsorted);
  }

  degree(node: number): number {
    return this.start[node + 1] - this.start[node];
  }

  neighbours(node: number): Int32Array {
    return this.heads.subarray(this.start[node], this.start[node + 1]);
  }

  has(a: number, b: number): boolean {
    const { heads } = this;
    for (let low = this.start[a], high = this.start[a + 1] - 1; low <= high;) {
      const middle = (low + high) >> 1;
      if (heads[middle] === b) return true;
      if (heads[middle] < b) low = middle + 1;
      else high = middle - 1;
    }
    return false;
  }

  /** Sets `marks` to `mark` at each neighbour. */
  mark(node: number, marks: Int32Array, mark: number): void {
    const { start, heads } = this;
    for (let at = start[node]; at < start[node + 1]; at++) marks[heads[at]] = mark;
  }

  /** The subgraph on these nodes, which rise. They are numbered by their places. */
  induced(nodes: Int32Array): Adjacency {
    const places = (this.places ??= new Int32Array(this.nodeCount).fill(-1));
    let room = 0;
    for (let place = 0; place < nodes.length; place++) {
      places[nodes[place]] = place;
      room += Math.min(this.degree(nodes[place]), nodes.length);
    }
    const start = new Int32Array(nodes.length + 1);
    const heads = new Int32Array(room);
    let count = 0;
    for (let place = 0; place < nodes.length; place++) {
      for (let at = this.start[nodes[place]]; at < this.start[nodes[place] + 1]; at++) {
        if (places[this.heads[at]] >= 0) heads[count++] = places[this.heads[at]];
      }
      start[place + 1] = count;
    }
    for (const node of nodes) places[node] = -1;
    return new Adjacency(start, heads.subarray(0, count));
  }

  complement(): Adjacency {
    const { nodeCount } = this;
    const start = new Int32Array(nodeCount + 1);
    const heads = new Int32Array(nodeCount * (nodeCount - 1) - this.heads.length);
    for (let node = 0, count = 0; node < nodeCount; start[++node] = count) {
      for (let other = 0, at = this.start[node]; other < nodeCount; other++) {
        if (at < this.start[node + 1] && this.heads[at] === other) at++;
        else if (other !== node) heads[count++] = other;
      }
    }
    return new Adjacency(start, heads);
  }

  /**
   * Breadth first from `queue[from]`, through the nodes whose `parents` are −1, setting those.
   * Appends them to the queue, until it holds `most`, and returns its length.
   */
  spread(queue: Int32Array, from: number, parents: Int32Array, most = this.nodeCount): number {
    const { start, heads } = this;
    let length = from + 1;
    parents[queue[from]] = queue[from];
    for (let taken = from; taken < length; taken++) {
      const node = queue[taken];
      for (let at = start[node]; at < start[node + 1] && length < most; at++) {
        if (parents[heads[at]] !== -1) continue;
        parents[heads[at]] = node;
        queue[length++] = heads[at];
      }
    }
    return length;
  }

  /** The nodes of each, rising. */
  components(): Int32Array[] {
    const parents = new Int32Array(this.nodeCount).fill(-1);
    const queue = new Int32Array(this.nodeCount);
    const components: Int32Array[] = [];
    for (let node = 0, length = 0; node < this.nodeCount; node++) {
      if (parents[node] >= 0) continue;
      queue[length] = node;
      components.push(
        queue.subarray(length, (length = this.spread(queue, length, parents))).sort(),
      );
    }
    return components;
  }

  /** The components of the complement. Each step takes a node or is paid for by an edge. */
  coComponents(): Int32Array[] {
    const nodes = identity(this.nodeCount);
    const marks = new Int32Array(this.nodeCount).fill(-1);
    const components: Int32Array[] = [];
    for (let first = 0, reached = 1; first < nodes.length; first = reached++) {
      for (let taken = first; taken < reached && reached < nodes.length; taken++) {
        this.mark(nodes[taken], marks, taken);
        for (let at = reached; at < nodes.length; at++) {
          const node = nodes[at];
          if (marks[node] === taken) continue;
          nodes[at] = nodes[reached];
          nodes[reached++] = node;
        }
      }
      components.push(nodes.subarray(first, reached).sort());
    }
    return components;
  }
}

/** Reading symmetric lists in the order of their nodes sorts them, and brings repeats together. */
function transposed(start: Int32Array, unsorted: Int32Array): Adjacency {
  const nodeCount = start.length - 1;
  const end = start.slice();
  const heads = new Int32Array(unsorted.length);
  for (let node = 0; node < nodeCount; node++) {
    for (let at = start[node]; at < start[node + 1]; at++) {
      const other = unsorted[at];
      const isRepeat = end[other] > start[other] && heads[end[other] - 1] === node;
      if (other !== node && !isRepeat) heads[end[other]++] = node;
    }
  }
  let count = 0;
  for (let node = 0; node < nodeCount; node++) {
    const from = start[node];
    start[node] = count;
    if (from > count) heads.copyWithin(count, from, end[node]);
    count += end[node] - from;
  }
  start[nodeCount] = count;
  return new Adjacency(start, heads.subarray(0, count));
}
