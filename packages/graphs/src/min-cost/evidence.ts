/** Reading the answer out of the tree at which the simplex ended. */
import type { CostFlowNetwork } from './network';
import type { Segments } from './segments';
import { ARTIFICIAL, type SpanningTree } from './tree';

/** By arc. */
export function readFlows(
  { tails, lowerBounds }: CostFlowNetwork,
  { count, width, origin }: Segments,
  tree: SpanningTree,
): Float64Array {
  const flows = lowerBounds ? Float64Array.from(lowerBounds) : new Float64Array(tails.length);
  for (let segment = 0; segment < count; segment++) {
    if (origin[segment] & 1) flows[origin[segment] >> 1] += width[segment];
  }
  for (let node = 0; node < tree.root; node++) {
    const segment = tree.segment[node];
    if (segment === ARTIFICIAL) continue;
    const arc = origin[segment] >> 1;
    if (origin[segment] & 1) flows[arc] -= width[segment];
    flows[arc] += tails[arc] === node ? tree.roomDown[node] : tree.roomUp[node];
  }
  return flows;
}

/** A node whose supply still goes to the root, or −1 if the flow is feasible. */
export function strandedNode({ root, segment, roomUp, roomDown }: SpanningTree): number {
  for (let node = 0; node < root; node++) {
    if (segment[node] === ARTIFICIAL && roomUp[node] === Infinity && roomDown[node] > 0)
      return node;
  }
  return -1;
}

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

/** The arcs of the cycle that a segment closes, in the order in which flow would take them. */
export function cycleThrough(
  entering: number,
  { from, to, origin }: Segments,
  { parent, size, segment }: SpanningTree,
): Int32Array {
  const upwards = [entering];
  const downwards: number[] = [];
  for (let start = from[entering], end = to[entering]; start !== end;) {
    if (size[start] < size[end]) {
      downwards.push(segment[start]);
      start = parent[start];
    } else {
      upwards.push(segment[end]);
      end = parent[end];
    }
  }
  return Int32Array.from(upwards.concat(downwards.reverse()), (taken) => origin[taken] >> 1);
}
