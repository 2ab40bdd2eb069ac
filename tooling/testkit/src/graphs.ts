/** Small undirected graphs, and answers about them straight from the definitions. */
import fc from 'fast-check';
import { between, exactly } from './arbitraries';
import { pairsOf, subsetsOf, tuples, upTo } from './lists';

export interface GraphSpec {
  readonly nodeCount: number;
  readonly tails: number[];
  readonly heads: number[];
}

export type Edge = readonly [number, number];

export function graphOf(nodeCount: number, edges: readonly Edge[]): GraphSpec {
  return { nodeCount, tails: edges.map(([tail]) => tail), heads: edges.map(([, head]) => head) };
}

export function edgesOf({ tails, heads }: GraphSpec): Edge[] {
  return tails.map((tail, edge) => [tail, heads[edge]]);
}

/** With loops and parallel edges, and up to `density` edges a node. */
export function multigraphs(maxNodes: number, density: number): fc.Arbitrary<GraphSpec> {
  return fc.oneof(between(0, maxNodes), fc.constant(maxNodes)).chain((nodeCount) => {
    const node = between(0, Math.max(0, nodeCount - 1));
    return between(0, density * nodeCount)
      .chain((count) => exactly(count, fc.tuple(node, node)))
      .map((edges) => graphOf(nodeCount, edges));
  });
}

/** Of every density. */
export function simpleGraphs(maxNodes: number): fc.Arbitrary<GraphSpec> {
  return fc
    .tuple(fc.oneof(between(0, maxNodes), fc.constant(maxNodes)), between(2, 8))
    .chain(([nodeCount, tenths]) => {
      const pairs = pairsOf(upTo(nodeCount));
      return exactly(pairs.length, between(0, 9)).map((draws) =>
        graphOf(
          nodeCount,
          pairs.filter((_, at) => draws[at] < tenths),
        ),
      );
    });
}

/** The same graphs with their nodes and edges in another order. */
export function renumbered(graphs: fc.Arbitrary<GraphSpec>): fc.Arbitrary<GraphSpec> {
  const shuffle = <T>(items: T[]): fc.Arbitrary<T[]> =>
    fc.shuffledSubarray(items, { minLength: items.length });
  return graphs.chain((graph) =>
    fc.tuple(shuffle(upTo(graph.nodeCount)), shuffle(edgesOf(graph))).map(([names, edges]) =>
      graphOf(
        graph.nodeCount,
        edges.map(([tail, head]) => [names[tail], names[head]]),
      ),
    ),
  );
}

/** Without loops. */
export function matrixOf(graph: GraphSpec): boolean[][] {
  const matrix = upTo(graph.nodeCount).map(() => Array<boolean>(graph.nodeCount).fill(false));
  for (const [tail, head] of edgesOf(graph))
    matrix[tail][head] = matrix[head][tail] = tail !== head;
  return matrix;
}

export function complementOf(graph: GraphSpec): GraphSpec {
  const matrix = matrixOf(graph);
  return graphOf(
    graph.nodeCount,
    pairsOf(upTo(graph.nodeCount)).filter(([a, b]) => !matrix[a][b]),
  );
}

/** The components of the subgraph on these nodes. */
export function componentsOf(matrix: boolean[][], nodes: readonly number[]): number[][] {
  return nodes.reduce<number[][]>((components, node) => {
    const near = components.filter((members) => members.some((member) => matrix[node][member]));
    return [...components.filter((members) => !near.includes(members)), [node, ...near.flat()]];
  }, []);
}

/** By number of edges: the weight of the heaviest matching, as far as there is one. */
export function heaviestMatchings(graph: GraphSpec, weights: readonly number[]): number[] {
  const byCovered = new Map([[0, 0]]);
  edgesOf(graph).forEach(([tail, head], edge) => {
    const ends = (1 << tail) | (1 << head);
    for (const [covered, weight] of [...byCovered]) {
      if (tail === head || covered & ends) continue;
      const known = byCovered.get(covered | ends) ?? -Infinity;
      byCovered.set(covered | ends, Math.max(known, weight + weights[edge]));
    }
  });
  const bySize: number[] = [];
  for (const [covered, weight] of byCovered) {
    const size = covered.toString(2).replaceAll('0', '').length / 2;
    bySize[size] = Math.max(bySize.at(size) ?? -Infinity, weight);
  }
  return bySize;
}

/** By Wagner's theorem: contracts edges in every way, and looks for K5 and K3,3. */
export function isPlanar(graph: GraphSpec): boolean {
  const matrix = matrixOf(graph);
  const seen = new Set<string>();
  const touch = (a: number[], b: number[]): boolean => a.some((x) => b.some((y) => matrix[x][y]));
  const hasMinor = (blobs: number[][]): boolean => {
    const key = blobs
      .map((blob) => blob.toSorted().join())
      .sort()
      .join(' ');
    if (seen.has(key)) return false;
    seen.add(key);
    const busy = blobs.filter((a) => blobs.filter((b) => a !== b && touch(a, b)).length >= 3);
    if (blobs.length < 5 || busy.length < 5) return false;
    const found = subsetsOf(busy).some((set) =>
      set.length === 3
        ? busy.filter((a) => set.every((b) => a !== b && touch(a, b))).length >= 3
        : set.length === 5 && pairsOf(set).every(([a, b]) => touch(a, b)),
    );
    return (
      found ||
      pairsOf(blobs).some(
        ([a, b]) =>
          touch(a, b) && hasMinor([[...a, ...b], ...blobs.filter((c) => c !== a && c !== b)]),
      )
    );
  };
  return !hasMinor(upTo(graph.nodeCount).map((node) => [node]));
}

export function gridOf(rows: number, columns: number): GraphSpec {
  const edges = upTo(rows * columns).flatMap((node): Edge[] => [
    [node, node % columns > 0 ? node - 1 : node],
    [node, node >= columns ? node - columns : node],
  ]);
  return graphOf(
    rows * columns,
    edges.filter(([a, b]) => a !== b),
  );
}

/** The weight of the edges whose ends are on different sides. */
export function cutWeight(
  graph: GraphSpec,
  weights: readonly number[],
  side: ArrayLike<number>,
): number {
  return edgesOf(graph).reduce(
    (sum, [a, b], edge) => sum + (side[a] === side[b] ? 0 : weights[edge]),
    0,
  );
}

/** `Infinity` for fewer than two nodes. */
export function lightestCut(graph: GraphSpec, weights: readonly number[]): number {
  const sides = tuples(Array<number>(graph.nodeCount).fill(2)).slice(1, -1);
  return Math.min(...sides.map((side) => cutWeight(graph, weights, side)));
}

export function weighted(
  graphs: fc.Arbitrary<GraphSpec>,
  weight: fc.Arbitrary<number>,
): fc.Arbitrary<GraphSpec & { weights: number[] }> {
  return graphs.chain((graph) =>
    exactly(graph.tails.length, weight).map((weights) => ({ ...graph, weights })),
  );
}
