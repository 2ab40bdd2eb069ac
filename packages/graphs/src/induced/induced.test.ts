import {
  bipartiteGraphs,
  chordalGraphs,
  complementOf,
  glued,
  graphOf,
  gridOf,
  hasInduced,
  induces,
  lineGraphOf,
  matrixOf,
  multigraphs,
  pairsOf,
  renumbered,
  simpleGraphs,
  substituted,
  tuples,
  upTo,
  type Edge,
} from '@vcsp/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findApple, findFork, findImperfection, findPattern } from '../index';

const cycle = (length: number) =>
  graphOf(
    length,
    upTo(length).map((node): Edge => [node, (node + 1) % length]),
  );
const cycles = fc.integer({ min: 4, max: 7 }).map(cycle);
const plain = fc.oneof(
  simpleGraphs(9),
  multigraphs(9, 2),
  chordalGraphs(8),
  bipartiteGraphs(9),
  multigraphs(5, 2).map(lineGraphOf),
  fc.tuple(cycles, simpleGraphs(3)).map(([a, b]) => substituted(a, b)),
  fc.tuple(cycles, simpleGraphs(4)).map(([a, b]) => glued(a, b)),
);
const graphs = renumbered(fc.oneof(plain, plain.map(complementOf)));

it.each([
  [['fork'], findFork],
  [['apple'], findApple],
  [['odd-hole', 'odd-antihole'], findImperfection],
] as const)('finds an induced %j exactly when there is one', (shapes, find) => {
  const seen = new Set<string>();
  fc.assert(
    fc.property(graphs, (graph) => {
      const result = find(graph);
      expect(result.status).toBe(hasInduced(graph, ...shapes) ? 'found' : 'none');
      if (result.status !== 'found') return void seen.add('none');
      const shape = shapes.find((own) => !('kind' in result) || own === result.kind) ?? 'fork';
      expect(induces(matrixOf(graph), result.nodes, shape)).toBe(true);
      seen.add(shape);
    }),
  );
  expect(seen).toEqual(new Set(['none', ...shapes]));
});

it('finds a long hole, knows a large perfect graph, and owns up when the steps run out', () => {
  expect(findImperfection(cycle(101))).toMatchObject({ kind: 'odd-hole', nodes: upTo(101) });
  expect(findImperfection(lineGraphOf(gridOf(20, 20)), { maxSteps: 1e6 }).status).toBe('none');
  expect(findImperfection(cycle(101), { maxSteps: 100 }).status).toBe('undecided');
  expect(findFork(gridOf(5, 5), { maxSteps: 0 }).status).toBe('undecided');
});

it('finds a coloured pattern exactly when some choice of nodes fits it', () => {
  const coloured = (maxNodes: number) =>
    fc
      .tuple(simpleGraphs(maxNodes), fc.array(fc.nat(2), { minLength: maxNodes }))
      .map(([graph, colours]) => ({ ...graph, colours: colours.slice(0, graph.nodeCount) }));
  const seen = new Set<string>();
  fc.assert(
    fc.property(coloured(7), coloured(4), fc.boolean(), (graph, shape, isOrdered) => {
      const rising = isOrdered && shape.nodeCount > 1 ? [[1, 0] as const] : [];
      const [host, own] = [graph, shape].map(matrixOf);
      const fits = (image: readonly number[]) =>
        pairsOf(upTo(shape.nodeCount)).every(
          ([a, b]) =>
            image[a] !== image[b] &&
            host[image[a]][image[b]] === own[a][b] &&
            (graph.colours[image[a]] === graph.colours[image[b]]) ===
              (shape.colours[a] === shape.colours[b]),
        ) && rising.every(([a, b]) => graph.colours[image[a]] < graph.colours[image[b]]);
      const result = findPattern(graph, { ...shape, rising });
      const exists = tuples(shape.colours.map(() => graph.nodeCount)).some(fits);
      expect(result.status === 'found' ? fits(result.nodes) : result.status).toBe(exists || 'none');
      seen.add(result.status);
    }),
  );
  expect(seen.size).toBe(2);
});

it('refuses a pattern that orders a node which it does not have', () => {
  const graph = { ...cycle(3), colours: [0, 1, 2] };
  expect(() => findPattern(graph, { ...graph, rising: [[0, 3]] })).toThrow(
    'rising[0][1] is 3; nodes are 0 to 2',
  );
});
