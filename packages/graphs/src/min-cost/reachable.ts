import type { CostFlowNetwork } from './network';

/** By node, 1 for those to which `start` could send more flow. */
export function reachableFrom(
  start: number,
  { nodeCount, tails, heads, lowerBounds, capacities }: CostFlowNetwork,
  flows: Float64Array,
): Uint8Array {
  // Lists of the ways out of each node: 2a + 1 is arc a forwards, and 2a + 2 is arc a backwards.
  const firstWay = new Int32Array(nodeCount);
  const nextWay = new Int32Array(2 * flows.length + 1);
  const addWay = (node: number, way: number): void => {
    nextWay[way] = firstWay[node];
    firstWay[node] = way;
  };
  for (let arc = 0; arc < flows.length; arc++) {
    if (flows[arc] < (capacities?.[arc] ?? Infinity)) addWay(tails[arc], 2 * arc + 1);
    if (flows[arc] > (lowerBounds?.[arc] ?? 0)) addWay(heads[arc], 2 * arc + 2);
  }
  const reached = new Uint8Array(nodeCount);
  const queue = new Int32Array(nodeCount);
  reached[(queue[0] = start)] = 1;
  for (let at = 0, length = 1; at < length; at++) {
    for (let way = firstWay[queue[at]]; way > 0; way = nextWay[way]) {
      const node = (way & 1 ? heads : tails)[(way - 1) >> 1];
      if (reached[node] === 0) reached[(queue[length++] = node)] = 1;
    }
  }
  return reached;
}
