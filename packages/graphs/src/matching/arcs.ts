import { accumulate, type Graph } from '../graph';

/**
 * Each edge `e` as two arcs: `2e` from its tail, and `2e + 1` from its head. The arcs out of node
 * `v` fill the slots `start[v]..start[v + 1] − 1`.
 */
export interface Arcs {
  readonly nodeCount: number;
  /** By arc: the node that it leaves. Arc `a` enters `from[a ^ 1]`. */
  readonly from: Int32Array;
  readonly start: Int32Array;
  /** By slot. */
  readonly arc: Int32Array;
  readonly head: Int32Array;
  /** By slot: twice the edge's weight, which keeps every dual whole. */
  readonly weight: Float64Array;
}

/** Leaves out loops, and the edges that weigh `floor` or less. */
export function layOutArcs(graph: Graph, weights: Float64Array, floor: number): Arcs {
  const { nodeCount } = graph;
  const from = new Int32Array(2 * weights.length);
  const start = new Int32Array(nodeCount + 1);
  countArcs(graph, weights, floor, from, start);
  accumulate(start);
  const arcs = {
    nodeCount,
    from,
    start,
    arc: new Int32Array(start[nodeCount]),
    head: new Int32Array(start[nodeCount]),
    weight: new Float64Array(start[nodeCount]),
  };
  fillSlots(arcs, weights);
  return arcs;
}

/** An edge that is left out stays a loop at node 0 in `from`. */
function countArcs(
  { tails, heads }: Graph,
  weights: Float64Array,
  floor: number,
  from: Int32Array,
  start: Int32Array,
): void {
  for (let edge = 0; edge < weights.length; edge++) {
    const tail = tails[edge];
    const head = heads[edge];
    if (tail === head || weights[edge] <= floor) continue;
    from[2 * edge] = tail;
    from[2 * edge + 1] = head;
    start[tail + 1]++;
    start[head + 1]++;
  }
}

function fillSlots({ from, start, arc, head, weight }: Arcs, weights: Float64Array): void {
  const free = start.slice();
  for (let own = 0; own < from.length; own++) {
    if (from[own] === from[own ^ 1]) continue;
    const slot = free[from[own]]++;
    arc[slot] = own;
    head[slot] = from[own ^ 1];
    weight[slot] = 2 * weights[own >> 1];
  }
}
