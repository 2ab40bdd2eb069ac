/** Graphs as sources: their edges and terminals, checked. */
import { checkedSum } from '@vcsp/core';
import type { EdgeWeightedGraph, Graph } from '@vcsp/graphs';
import { invalid } from './invalid';

export interface Edge {
  /** Its place in the caller's lists. */
  readonly index: number;
  readonly tail: number;
  readonly head: number;
  readonly weight: number;
}

/** Without loops. Weights are whole, and `least` or more. */
export function edgesOf(graph: EdgeWeightedGraph, least = 0): Edge[] {
  const { nodeCount, tails, heads, weights } = graph;
  if (nodeCount >>> 0 !== nodeCount) throw invalid(`${nodeCount} is not a number of nodes`);
  if (heads.length !== tails.length || (weights && weights.length !== tails.length))
    throw invalid('tails, heads and weights must have the same length');
  const edges = Array.from(tails, (tail, index) => {
    const [head, weight] = [heads[index], weights?.[index] ?? 1];
    checkNodes(nodeCount, `edge ${index}`, [tail, head]);
    if (!Number.isSafeInteger(weight))
      throw invalid(`weights[${index}] is ${weight}, not a whole number`);
    if (weight < least)
      throw invalid(`weights[${index}] is negative, which this problem does not allow`);
    return { index, tail, head, weight };
  });
  return edges.filter(({ tail, head }) => tail !== head);
}

/** Of each set of parallel edges, the first that is heaviest. */
export function withoutParallels(edges: readonly Edge[]): Edge[] {
  const byEnds = new Map<string, Edge>();
  for (const edge of edges) {
    const ends = `${Math.min(edge.tail, edge.head)} ${Math.max(edge.tail, edge.head)}`;
    if (edge.weight > (byEnds.get(ends)?.weight ?? -Infinity)) byEnds.set(ends, edge);
  }
  return [...byEnds.values()];
}

/** For a problem without weights. */
export function simpleEdgesOf({ nodeCount, tails, heads }: Graph): Edge[] {
  return withoutParallels(edgesOf({ nodeCount, tails, heads }));
}

/** Keeps each edge that neither repeats nor closes a triangle with those kept before it. */
export function partTriangleFree(edges: readonly Edge[]): { kept: Edge[]; others: Edge[] } {
  const neighbours = new Map<number, Set<number>>();
  const around = (node: number): Set<number> => {
    const known = neighbours.get(node) ?? new Set<number>();
    neighbours.set(node, known);
    return known;
  };
  const parts = { kept: Array<Edge>(), others: Array<Edge>() };
  for (const edge of edges) {
    const [few, many] = [around(edge.tail), around(edge.head)].sort((a, b) => a.size - b.size);
    const isKept = !around(edge.tail).has(edge.head) && ![...few].some((node) => many.has(node));
    (isKept ? parts.kept : parts.others).push(edge);
    if (!isKept) continue;
    around(edge.tail).add(edge.head);
    around(edge.head).add(edge.tail);
  }
  return parts;
}

export function totalWeight(edges: readonly Edge[]): number {
  return edges.reduce((sum, { weight }) => checkedSum(sum + weight), 0);
}

function checkNodes(nodeCount: number, what: string, nodes: readonly number[]): void {
  const wrong = nodes.findIndex((node) => node >>> 0 !== node || node >= nodeCount);
  if (wrong >= 0)
    throw invalid(`${what} has ${nodes[wrong]}, which is not from 0 to ${nodeCount - 1}`);
}

export function checkTerminals(
  nodeCount: number,
  terminals: readonly number[],
  count: number,
): void {
  checkNodes(nodeCount, 'the list of terminals', terminals);
  if (terminals.length !== count || new Set(terminals).size !== count)
    throw invalid(`there must be ${count} different terminals`);
}
