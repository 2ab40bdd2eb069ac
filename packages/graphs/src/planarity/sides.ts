/**
 * Puts each back edge to the left or the right of the tree, so that none cross.
 *
 * The back edges that are still open lie on a stack of pairs of intervals. The edges of an interval
 * share a side, and are chained from the highest return to the lowest; the other interval of its
 * pair must take the other side.
 */
import type { Orientation } from './orientation';

const NONE = -1;
/** Offsets within a pair, and within an interval. */
const [LEFT, RIGHT, PAIR] = [0, 2, 4];
const [LOW, HIGH] = [0, 1];

export class Sides {
  /** By edge: the edge that its side depends on, and −1 if it is the opposite side, else 1. */
  private readonly reference: Int32Array;
  private readonly side: Int8Array;
  /** By edge: a back edge that returns to its low point, and the stack's size when it was entered. */
  private readonly lowEdge: Int32Array;
  private readonly bottom: Int32Array;
  private readonly stack: Int32Array;
  private size = 0;
  /** Where the pair that is being gathered lies, past the end of the stack. */
  private readonly gathered: number;

  constructor(private readonly tree: Orientation) {
    const edgeCount = tree.tail.length;
    this.reference = new Int32Array(edgeCount).fill(NONE);
    this.side = new Int8Array(edgeCount).fill(1);
    this.lowEdge = new Int32Array(edgeCount);
    this.bottom = new Int32Array(edgeCount);
    this.gathered = PAIR * edgeCount;
    this.stack = new Int32Array(this.gathered + PAIR);
  }

  /** By edge, −1 for left and 1 for right. Nothing if the graph is not planar. */
  choose(): Int8Array | undefined {
    const { tree, reference, side } = this;
    const cursor = tree.start.slice();
    const enter = (edge: number): void => this.enter(edge);
    const leave = (edge: number): boolean => this.leave(edge);
    if (!tree.roots.every((root) => tree.walk(root, cursor, enter, leave))) return undefined;
    const chain = this.bottom;
    for (let edge = 0; edge < side.length; edge++) {
      let length = 0;
      for (let own = edge; reference[own] !== NONE; own = reference[own]) chain[length++] = own;
      while (length > 0) {
        const own = chain[--length];
        side[own] *= side[reference[own]];
        reference[own] = NONE;
      }
    }
    return side;
  }

  private enter(edge: number): void {
    const { stack, size } = this;
    this.bottom[edge] = size;
    if (this.tree.isTreeEdge(edge)) return;
    stack[size + LEFT + LOW] = stack[size + LEFT + HIGH] = NONE;
    stack[size + RIGHT + LOW] = stack[size + RIGHT + HIGH] = this.lowEdge[edge] = edge;
    this.size += PAIR;
  }

  private leave(edge: number): boolean {
    const { tree, stack } = this;
    const { low } = tree;
    const node = tree.tail[edge];
    const isTreeEdge = tree.isTreeEdge(edge);
    if (isTreeEdge) this.closeAt(node);
    if (low[edge] >= tree.height[node]) return true;
    if (isTreeEdge) {
      const left = stack[this.size - PAIR + LEFT + HIGH];
      const right = stack[this.size - PAIR + RIGHT + HIGH];
      const isLeftHigher = left !== NONE && (right === NONE || low[left] > low[right]);
      this.reference[edge] = isLeftHigher ? left : right;
    }
    const parent = tree.parentEdge[node];
    if (edge === tree.out[tree.start[node]]) {
      this.lowEdge[parent] = this.lowEdge[edge];
      return true;
    }
    const { gathered } = this;
    stack.fill(NONE, gathered);
    if (!this.gatherOwn(edge, parent) || !this.gatherConflicts(edge)) return false;
    if (!this.isEmpty(gathered + LEFT) || !this.isEmpty(gathered + RIGHT)) {
      for (let at = 0; at < PAIR; at++) stack[this.size++] = stack[gathered + at];
    }
    return true;
  }

  /** The back edges from below this edge must all take one side. */
  private gatherOwn(edge: number, parent: number): boolean {
    const { low } = this.tree;
    while (this.size > this.bottom[edge]) {
      const pair = (this.size -= PAIR);
      const own = pair + (this.isEmpty(pair + LEFT) ? RIGHT : LEFT);
      if (!this.isEmpty(own ^ RIGHT)) return false;
      const lowest = this.stack[own + LOW];
      if (low[lowest] > low[parent]) this.append(own, this.gathered + RIGHT);
      else this.reference[lowest] = this.lowEdge[parent];
    }
    return true;
  }

  /** Those of its elder siblings that return above its low point must take the other. */
  private gatherConflicts(edge: number): boolean {
    for (let pair = this.size - PAIR; pair >= 0; pair -= PAIR) {
      const own = pair + (this.conflicts(pair + LEFT, edge) ? LEFT : RIGHT);
      if (!this.conflicts(own, edge)) break;
      if (this.conflicts(own ^ RIGHT, edge)) return false;
      this.append(own ^ RIGHT, this.gathered + RIGHT);
      this.append(own, this.gathered + LEFT);
      this.size = pair;
    }
    return true;
  }

  /** Drops the back edges that return to this node. */
  private closeAt(node: number): void {
    const { stack, reference, side } = this;
    const { head, height } = this.tree;
    while (this.size > 0 && this.lowestOf(this.size - PAIR) === height[node]) {
      this.size -= PAIR;
      if (!this.isEmpty(this.size + LEFT)) side[stack[this.size + LEFT + LOW]] = -1;
    }
    if (this.size === 0) return;
    for (let own = this.size - PAIR; own < this.size; own += RIGHT) {
      let high = stack[own + HIGH];
      while (high !== NONE && head[high] === node) high = reference[high];
      stack[own + HIGH] = high;
      if (high !== NONE || stack[own + LOW] === NONE) continue;
      reference[stack[own + LOW]] = stack[(own ^ RIGHT) + LOW];
      side[stack[own + LOW]] = -1;
      stack[own + LOW] = NONE;
    }
  }

  /** Chains an interval on below another. */
  private append(interval: number, onto: number): void {
    const { stack } = this;
    if (this.isEmpty(interval)) return;
    if (this.isEmpty(onto)) stack[onto + HIGH] = stack[interval + HIGH];
    else this.reference[stack[onto + LOW]] = stack[interval + HIGH];
    stack[onto + LOW] = stack[interval + LOW];
  }

  private isEmpty(interval: number): boolean {
    return this.stack[interval + HIGH] === NONE;
  }

  private conflicts(interval: number, edge: number): boolean {
    const { low } = this.tree;
    return !this.isEmpty(interval) && low[this.stack[interval + HIGH]] > low[edge];
  }

  private lowestOf(pair: number): number {
    const { low } = this.tree;
    const left = this.stack[pair + LEFT + LOW];
    const right = this.stack[pair + RIGHT + LOW];
    return Math.min(low[left === NONE ? right : left], low[right === NONE ? left : right]);
  }
}
