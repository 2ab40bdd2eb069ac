import type { Adjacency } from '../adjacency';
import type { Limits } from '../limits';
import { maxFlow } from '../max-flow/max-flow';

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

/** The nodes outside a lightest vertex cover, which is a minimum cut. Nothing if stopped. */
export function solveBipartite(
  graph: Adjacency,
  weights: Float64Array,
  sides: Uint8Array,
  limits: Limits,
): number[] | undefined {
  const { nodeCount, start } = graph;
  const [source, sink] = [nodeCount, nodeCount + 1];
  const tails = new Int32Array(nodeCount + graph.heads.length / 2);
  const heads = new Int32Array(tails.length);
  const capacities = new Float64Array(tails.length).fill(Infinity);
  capacities.set(weights);
  for (let node = 0, arc = nodeCount; node < nodeCount; node++) {
    tails[node] = sides[node] === 0 ? source : node;
    heads[node] = sides[node] === 0 ? node : sink;
    for (let at = start[node]; at < start[node + 1] && sides[node] === 0; at++, arc++) {
      tails[arc] = node;
      heads[arc] = graph.heads[at];
    }
  }
  const flow = maxFlow({ nodeCount: sink + 1, source, sink, tails, heads, capacities }, limits);
  if (flow.status !== 'optimal') return undefined;
  const cut = flow.minCut();
  return [...sides.keys()].filter((node) => cut[node] !== sides[node]);
}
