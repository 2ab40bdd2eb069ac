/** Undirected graphs, as callers give them. */
import { checkCount, checkLength, isNode, notANode } from './checks';

/** Nodes are `0..nodeCount − 1`; edge `e` joins `tails[e]` and `heads[e]`, in either direction. */
export interface Graph {
  readonly nodeCount: number;
  readonly tails: ArrayLike<number>;
  readonly heads: ArrayLike<number>;
}

/** Parallel edges are allowed, and loops count for nothing. */
export interface EdgeWeightedGraph extends Graph {
  /** By edge: a whole number. Default: 1. */
  readonly weights?: ArrayLike<number>;
}

export function checkSize({ nodeCount, tails, heads }: Graph): void {
  checkCount('nodeCount', nodeCount, 0);
  checkCount('the number of edges', tails.length, 0);
  checkLength('heads', heads, tails.length, 'edges');
}

/** Checks only that there is one for each edge. */
export function weightsOf({ tails, weights }: EdgeWeightedGraph): ArrayLike<number> {
  const given = weights ?? new Int32Array(tails.length).fill(1);
  checkLength('weights', given, tails.length, 'edges');
  return given;
}

export function checkEnds({ nodeCount, tails, heads }: Graph, edge: number): void {
  if (!isNode(tails[edge], nodeCount)) throw notANode(`tails[${edge}]`, tails[edge], nodeCount);
  if (!isNode(heads[edge], nodeCount)) throw notANode(`heads[${edge}]`, heads[edge], nodeCount);
}
