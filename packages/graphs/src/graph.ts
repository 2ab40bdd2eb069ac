/** Undirected graphs, as callers give them. */
import { checkCount, checkLength, isNode, notANode, notWhole } from './checks';

/** Nodes are `0..nodeCount − 1`; edge `e` joins `tails[e]` and `heads[e]`, in either direction. */
export interface Graph {
  readonly nodeCount: number;
  readonly tails: ArrayLike<number>;
  readonly heads: ArrayLike<number>;
}

export function checkGraph({ nodeCount, tails, heads }: Graph): void {
  checkCount('nodeCount', nodeCount, 0);
  checkCount('the number of edges', tails.length, 0);
  checkLength('heads', heads, tails.length, 'edges');
  checkNodes('tails', tails, nodeCount);
  checkNodes('heads', heads, nodeCount);
}

function checkNodes(field: string, nodes: ArrayLike<number>, nodeCount: number): void {
  for (let edge = 0; edge < nodes.length; edge++) {
    if (!isNode(nodes[edge], nodeCount)) throw notANode(`${field}[${edge}]`, nodes[edge], nodeCount);
  }
}

/** A checked copy, with a weight of 1 for each of the `things` if there are none. */
export function copyWeights(
  weights: ArrayLike<number> | undefined,
  count: number,
  things: 'nodes' | 'edges',
): Float64Array {
  const copy = new Float64Array(count);
  if (!weights) return copy.fill(1);
  checkLength('weights', weights, count, things);
  for (let at = 0; at < count; at++) {
    if (!Number.isSafeInteger(weights[at])) throw notWhole(`weights[${at}]`, weights[at]);
    copy[at] = weights[at];
  }
  return copy;
}

/** Turns counts at `start[1..]` into the positions at which the lists begin. */
export function accumulate(start: Int32Array): void {
  for (let at = 1; at < start.length; at++) start[at] += start[at - 1];
}

/** The numbers `0..count − 1`. */
export function identity(count: number): Int32Array {
  const items = new Int32Array(count);
  for (let item = 0; item < count; item++) items[item] = item;
  return items;
}
