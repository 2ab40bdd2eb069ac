/**
 * A line graph's edges split into cliques, two at each node: the ends of the root's edge (Krausz).
 * One clique settles all the others, and at most three can hold a given edge.
 */
import type { Adjacency } from '../adjacency';
import type { Graph } from '../graph';

/** For a connected graph: a simple graph whose edges are its nodes, meeting where they are adjacent. */
export function rootOf(graph: Adjacency): Graph | undefined {
  if (graph.nodeCount < 2) return undefined;
  const partner = graph.neighbours(0)[0];
  const common = [...graph.neighbours(0)].filter((node) => graph.has(partner, node));
  // One common neighbour may be the third side of a triangle in the root, which meets no other.
  const loner = common.find((node) => !common.some((other) => graph.has(node, other)));
  for (const outsider of common.length > 2 ? [loner] : [undefined, ...common]) {
    const root = growRoot(graph, [0, partner, ...common.filter((node) => node !== outsider)]);
    if (root && isRoot(root, graph)) return root;
  }
  return undefined;
}

function growRoot(graph: Adjacency, firstClique: readonly number[]): Graph | undefined {
  const { start } = graph;
  const tails = new Int32Array(graph.nodeCount).fill(-1);
  const heads = tails.slice();
  const queue = [...firstClique];
  for (const node of queue) tails[node] = 0;
  let nodeCount = 1;
  for (const node of queue) {
    if (heads[node] >= 0) continue;
    const clique = (heads[node] = nodeCount++);
    for (let at = start[node]; at < start[node + 1]; at++) {
      const other = graph.heads[at];
      if (tails[other] === tails[node] || heads[other] === tails[node]) continue;
      if (heads[other] >= 0) return undefined;
      if (tails[other] < 0) queue.push(other);
      (tails[other] < 0 ? tails : heads)[other] = clique;
    }
  }
  return { nodeCount, tails, heads };
}

function isRoot({ nodeCount, tails, heads }: Graph, graph: Adjacency): boolean {
  const degrees = new Int32Array(nodeCount);
  for (let edge = 0; edge < tails.length; edge++) {
    degrees[tails[edge]]++;
    degrees[heads[edge]]++;
  }
  for (let edge = 0; edge < tails.length; edge++) {
    const a = tails[edge];
    const b = heads[edge];
    if (graph.degree(edge) !== degrees[a] + degrees[b] - 2) return false;
    for (let at = graph.start[edge]; at < graph.start[edge + 1]; at++) {
      const other = graph.heads[at];
      if (tails[other] !== a && tails[other] !== b && heads[other] !== a && heads[other] !== b)
        return false;
    }
  }
  return true;
}
