/** Graphs of the classes in which independent sets are easy, and the subgraphs that spoil them. */
import fc from 'fast-check';
import { between, exactly } from './arbitraries';
import {
  componentsOf,
  edgesOf,
  graphOf,
  matrixOf,
  simpleGraphs,
  type Edge,
  type GraphSpec,
} from './graphs';
import { pairsOf, subsetsOf, upTo } from './lists';

/** Each node is joined to part of an earlier node's clique. */
export function chordalGraphs(nodeCount: number): fc.Arbitrary<GraphSpec> {
  return exactly(nodeCount, fc.tuple(between(0, 99), between(0, 255))).map((draws) => {
    const cliques: number[][] = [[]];
    const edges = draws.flatMap(([which, lost], node) => {
      const kept = cliques[which % cliques.length].filter((_, at) => ((lost >> (2 * at)) & 3) > 0);
      cliques.push([...kept, node]);
      return kept.map((other): Edge => [other, node]);
    });
    return graphOf(nodeCount, edges);
  });
}

export function bipartiteGraphs(maxNodes: number): fc.Arbitrary<GraphSpec> {
  return simpleGraphs(maxNodes).map((graph) =>
    graphOf(
      graph.nodeCount,
      edgesOf(graph).filter(([a, b]) => (a + b) % 2 === 1),
    ),
  );
}

export function lineGraphOf(root: GraphSpec): GraphSpec {
  const edges = edgesOf(root);
  return graphOf(
    edges.length,
    pairsOf(upTo(edges.length)).filter(([a, b]) => edges[a].some((end) => edges[b].includes(end))),
  );
}

/** The first graph, with its node 0 replaced by the whole of the second. */
export function substituted(outer: GraphSpec, inner: GraphSpec): GraphSpec {
  if (outer.nodeCount === 0) return inner;
  const stands = (node: number): number[] =>
    node === 0 ? upTo(inner.nodeCount) : [inner.nodeCount + node - 1];
  const across = edgesOf(outer).flatMap(([a, b]) =>
    stands(a).flatMap((x) => stands(b).map((y): Edge => [x, y])),
  );
  return graphOf(inner.nodeCount + outer.nodeCount - 1, [...edgesOf(inner), ...across]);
}

/** The two graphs with an edge in common, or side by side if one has none. */
export function glued(left: GraphSpec, right: GraphSpec): GraphSpec {
  const [seam, own] = [left, right].map((graph) => edgesOf(graph).at(0));
  const shared: readonly number[] = seam && own ? own : [];
  const fresh = upTo(right.nodeCount).filter((node) => !shared.includes(node));
  const name = (node: number): number =>
    seam && shared.includes(node)
      ? seam[shared.indexOf(node)]
      : left.nodeCount + fresh.indexOf(node);
  const moved = edgesOf(right).map(([a, b]): Edge => [name(a), name(b)]);
  return graphOf(left.nodeCount + fresh.length, [...edgesOf(left), ...moved]);
}

/** Decides each node in turn, both ways. */
export function heaviestIndependentSet(graph: GraphSpec, weights: readonly number[]): number {
  const matrix = matrixOf(graph);
  const best = ([node, ...rest]: (number | undefined)[]): number =>
    node === undefined
      ? 0
      : Math.max(
          best(rest),
          weights[node] + best(rest.filter((other) => !matrix[node][other ?? 0])),
        );
  return best(upTo(graph.nodeCount));
}

export type Shape = 'fork' | 'apple' | 'odd-hole' | 'odd-antihole';

/** Whether the nodes induce the shape, in whatever order. */
export function induces(matrix: boolean[][], nodes: readonly number[], shape: Shape): boolean {
  const degree = (node: number, among = nodes): number =>
    among.filter((other) => matrix[node][other]).length;
  const isHole = (cycle: readonly number[]): boolean =>
    cycle.length >= 4 &&
    cycle.every((node) => degree(node, cycle) === 2) &&
    componentsOf(matrix, cycle).length === 1;
  switch (shape) {
    case 'fork':
      return (
        nodes
          .map((node) => degree(node))
          .sort()
          .join('') === '11123' && componentsOf(matrix, nodes).length === 1
      );
    case 'apple':
      return nodes.some(
        (stalk) => degree(stalk) === 1 && isHole(nodes.filter((node) => node !== stalk)),
      );
    case 'odd-hole':
      return nodes.length % 2 === 1 && isHole(nodes);
    case 'odd-antihole': {
      const opposite = matrix.map((row, a) => row.map((isEdge, b) => a !== b && !isEdge));
      return induces(opposite, nodes, 'odd-hole');
    }
  }
}

export function hasInduced(graph: GraphSpec, ...shapes: Shape[]): boolean {
  const matrix = matrixOf(graph);
  return subsetsOf(upTo(graph.nodeCount)).some(
    (nodes) => nodes.length >= 5 && shapes.some((shape) => induces(matrix, nodes, shape)),
  );
}
