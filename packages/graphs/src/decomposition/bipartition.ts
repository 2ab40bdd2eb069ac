import type { Adjacency } from '../adjacency';

/** By node: 0 or 1, so that neighbours differ. Nothing if that cannot be done. */
export function bipartition(graph: Adjacency): Uint8Array | undefined {
  const { nodeCount, start, heads } = graph;
  const parents = new Int32Array(nodeCount).fill(-1);
  const queue = new Int32Array(nodeCount);
  const sides = new Uint8Array(nodeCount);
  for (let root = 0; root < nodeCount; root++) {
    if (parents[root] >= 0) continue;
    queue[0] = root;
    const count = graph.spread(queue, 0, parents);
    for (let at = 1; at < count; at++) sides[queue[at]] = 1 - sides[parents[queue[at]]];
  }
  for (let node = 0; node < nodeCount; node++) {
    for (let at = start[node]; at < start[node + 1]; at++) {
      if (sides[heads[at]] === sides[node]) return undefined;
    }
  }
  return sides;
}
