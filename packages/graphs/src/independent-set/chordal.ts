import type { Adjacency } from '../adjacency';

/**
 * Frank's method: in a perfect order, each node hands its weight on to its later neighbours, as a
 * charge.
 */
export function solveChordal(graph: Adjacency, weights: Float64Array, order: Int32Array): number[] {
  const { start, heads } = graph;
  const left = weights.slice();
  const candidates = order.filter((node) => {
    const charge = left[node];
    if (charge <= 0) return false;
    for (let at = start[node]; at < start[node + 1]; at++) left[heads[at]] -= charge;
    return true;
  });
  const isBlocked = new Int32Array(graph.nodeCount);
  const chosen: number[] = [];
  for (const node of candidates.reverse()) {
    if (isBlocked[node] === 1) continue;
    chosen.push(node);
    graph.mark(node, isBlocked, 1);
  }
  return chosen;
}
