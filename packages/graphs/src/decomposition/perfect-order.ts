import type { Adjacency } from '../adjacency';

/**
 * An order in which each node's later neighbours are a clique, or nothing if the graph is not
 * chordal. By the maximum cardinality search of Tarjan and Yannakakis.
 */
export function perfectOrder(graph: Adjacency): Int32Array | undefined {
  const { nodeCount, start, heads } = graph;
  const order = new Int32Array(nodeCount);
  /** By node: its visited neighbours' number, or −1 once it is visited itself; and the latest of them. */
  const seen = new Int32Array(nodeCount);
  const latest = new Int32Array(nodeCount).fill(-1);
  /** A stack for each number, whose entries may be out of date. Entry `n + slot` is that slot's head. */
  const top = new Int32Array(nodeCount + 1).fill(-1);
  const below = new Int32Array(nodeCount + heads.length);
  for (let node = 0; node < nodeCount; top[0] = node++) below[node] = top[0];
  for (let place = nodeCount - 1, most = 0; place >= 0;) {
    while (top[most] < 0) most--;
    const node = top[most] < nodeCount ? top[most] : heads[top[most] - nodeCount];
    top[most] = below[top[most]];
    if (seen[node] !== most) continue;
    seen[node] = -1;
    order[place--] = node;
    most++;
    for (let at = start[node]; at < start[node + 1]; at++) {
      const other = heads[at];
      if (seen[other] >= 0) {
        below[nodeCount + at] = top[++seen[other]];
        top[seen[other]] = nodeCount + at;
        latest[other] = node;
      } else if (other !== latest[node] && !graph.has(other, latest[node])) {
        return undefined;
      }
    }
  }
  return order;
}
