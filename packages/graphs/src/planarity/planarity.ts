/** The left-right planarity test of de Fraysseix and Rosenstiehl, in linear time. */
import { Adjacency } from '../adjacency';
import type { Graph } from '../graph';
import { Orientation } from './orientation';
import { Sides } from './sides';

export type PlanarityResult =
  | {
      readonly status: 'planar';
      /** Clockwise around `v` lie `neighbours[start[v]..start[v + 1] − 1]`, each once. */
      readonly start: Int32Array;
      readonly neighbours: Int32Array;
    }
  | { readonly status: 'not-planar' };

/**
 * Draws the graph without crossings if that can be done. Loops and repeated edges, which make no
 * difference, are left out.
 *
 * @throws GraphError for a malformed graph.
 */
export function planarEmbedding(graph: Graph): PlanarityResult {
  const simple = Adjacency.of(graph);
  if (simple.heads.length > 6 * simple.nodeCount) return { status: 'not-planar' };
  const tree = new Orientation(simple).direct();
  tree.sort();
  const sides = new Sides(tree).choose();
  if (!sides) return { status: 'not-planar' };
  for (let edge = 0; edge < sides.length; edge++) tree.depth[edge] *= sides[edge];
  tree.sort();
  return { status: 'planar', start: simple.start, neighbours: new Rings(tree).draw(sides) };
}

/** The ends of the edges in a ring around each node: `2e` at the tail of `e`, `2e + 1` at its head. */
class Rings {
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  /** By node: one of the ends there, or −1. */
  private readonly first: Int32Array;

  constructor(private readonly tree: Orientation) {
    this.next = new Int32Array(2 * tree.tail.length);
    this.previous = new Int32Array(2 * tree.tail.length);
    this.first = new Int32Array(tree.graph.nodeCount).fill(-1);
  }

  draw(sides: Int8Array): Int32Array {
    const { tree, next } = this;
    const { tail, head } = tree;
    for (const edge of tree.out) this.addLast(2 * edge, tail[edge]);
    /** By node: the tree edge being walked, and the outermost end so far on its left. */
    const walked = new Int32Array(this.first.length);
    const leftmost = new Int32Array(this.first.length);
    const enter = (edge: number): void => {
      const end = 2 * edge + 1;
      if (tree.isTreeEdge(edge)) {
        this.addLast(end, head[edge]);
        walked[tail[edge]] = leftmost[tail[edge]] = 2 * edge;
      } else if (sides[edge] > 0) {
        this.addBefore(end, next[walked[head[edge]]]);
      } else {
        this.addBefore(end, leftmost[head[edge]]);
        leftmost[head[edge]] = end;
      }
    };
    const cursor = tree.start.slice();
    for (const root of tree.roots) tree.walk(root, cursor, enter, () => true);

    const { start, nodeCount } = tree.graph;
    const neighbours = new Int32Array(next.length);
    for (let node = 0; node < nodeCount; node++) {
      for (let at = start[node], end = this.first[node]; at < start[node + 1]; at++) {
        neighbours[at] = end & 1 ? tail[end >> 1] : head[end >> 1];
        end = next[end];
      }
    }
    return neighbours;
  }

  private addLast(end: number, node: number): void {
    if (this.first[node] >= 0) this.addBefore(end, this.first[node]);
    else this.first[node] = this.next[end] = this.previous[end] = end;
  }

  private addBefore(end: number, other: number): void {
    const { next, previous } = this;
    next[end] = other;
    previous[end] = previous[other];
    next[previous[other]] = end;
    previous[other] = end;
  }
}
