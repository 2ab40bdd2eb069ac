import {
  checkGadget,
  checkLanguage,
  ModelBuilder,
  project,
  tableModel,
  tabulate,
  termAt,
  type Instance,
} from '@vcsp/core';
import { recogniseBrokenTriangle } from '@vcsp/recognisers';
import {
  cutWeight,
  draws,
  edgesOf,
  graphOf,
  heaviestIndependentSet,
  isSubmodularOn,
  multigraphs,
  simpleGraphs,
  tuples,
  upTo,
  weighted,
  type Draw,
  type GraphSpec,
} from '@vcsp/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { ModelReduction } from '../building/relations';
import { termsOf } from '../building/source-models';
import * as reductions from '../index';
import { assignments, expectOptimum, expectTypes, RUNS } from './expectations.fixture';

function expectMaxCut(
  graph: GraphSpec & { weights: number[] },
  reduction: ModelReduction<Uint8Array>,
  draw: Draw,
) {
  const worth = (side: ArrayLike<number>) => cutWeight(graph, graph.weights, side);
  expectOptimum(reduction, draw, Math.max(...assignments(graph.nodeCount).map(worth)), worth);
}

it('states a three-terminal cut by unary costs and soft equalities', () => {
  const graphs = weighted(multigraphs(6, 2), fc.nat(20)).filter(({ nodeCount }) => nodeCount > 2);
  fc.assert(
    fc.property(graphs, draws, (graph, draw) => {
      const terminals = [2, 0, 1];
      const reduction = reductions.threeTerminalCutToModel(graph, terminals);
      for (const { scope, costs } of termsOf(reduction.target))
        if (scope.length > 1)
          expect([...costs]).toEqual([0, 1, 1, 1, 0, 1, 1, 1, 0].map((cost) => cost * costs[1]));
      const worth = (colours: ArrayLike<number>) =>
        terminals.every((node, own) => colours[node] === own)
          ? cutWeight(graph, graph.weights, colours)
          : Infinity;
      expectOptimum(
        reduction,
        draw,
        Math.min(...assignments(graph.nodeCount, 3).map(worth)),
        worth,
      );
    }),
    RUNS,
  );
});

it('refuses any other number of terminals', () => {
  expect(() => reductions.threeTerminalCutToModel(graphOf(3, []), [0, 1])).toThrow(
    '3 different terminals',
  );
});

it('builds an XOR gadget from any table that is not submodular, and a maximum cut from that', () => {
  const shapes = fc.constantFrom([2, 2], [3, 3], [2, 4], [2, 2, 2], [3, 2, 2, 2]);
  fc.assert(
    fc.property(shapes, weighted(multigraphs(4, 1), fc.nat(3)), draws, (shape, graph, draw) => {
      const all = tuples(shape);
      const costs = all.map(() => (draw(5) === 0 ? Infinity : draw(30) - 12));
      const table = tableModel(
        shape.map(upTo),
        costs.map((cost) => (cost < Infinity ? `${cost}/7` : cost)),
      );
      if (
        isSubmodularOn(shape, (tuple) => costs[all.findIndex((own) => own.join() === tuple.join())])
      ) {
        expect(() => reductions.xorGadget(table)).toThrow('every term is submodular');
        return;
      }
      const gadget = reductions.xorGadget(table);
      const { scale, offset, model } = gadget;
      expect(checkGadget(gadget, [1, 0, 0, 1], { upToConstants: true })).toEqual({
        status: 'expresses',
        scale,
        offset,
      });
      const outsiders = upTo(model.terms.count).filter((term) => {
        const { scope } = termAt(model, term);
        const own = tabulate(model.functions, model.terms.fn[term], scope.length);
        return (
          scope.length > 2 ||
          checkLanguage(
            tableModel(
              Array.from(scope, (x) => upTo(model.sizes[x])),
              own,
            ),
            'sub',
          ).status === 'out'
        );
      });
      expect(outsiders.map((term) => termAt(model, term).costs)).toEqual(
        Array(2).fill(termAt(table, 0).costs),
      );
      if (shape.length === 2) expect(model.terms.count).toBe(6);
      expectMaxCut(graph, reductions.maxCutByGadget(graph, gadget), draw);
    }),
    { numRuns: 200 },
  );
});

it('needs the ε that the printed gadget has as 1', () => {
  // Half of the gadget for ψ = [∞, 0, 0, ∞] and ε = 2, so that λ = μ = 2.
  const halfWith = (extra: number) => {
    const builder = new ModelBuilder();
    builder.numberedVariables([2, 2, 2, 2]);
    builder
      .table([0, 1], [2, Infinity, Infinity, 2])
      .table([1, 2], [Infinity, 0, 0, Infinity])
      .table([2, 3], [0, extra, extra, 0]);
    return JSON.stringify(project(builder.build(), ['0', '3']));
  };
  expect(halfWith(2)).toContain('["4","2","2","4"]');
  expect(halfWith(1)).toContain('["3","2","2","3"]');
});

it.each([
  {
    reduce: reductions.independentSetToBrokenTriangle,
    check: (target: Instance) => expect(recogniseBrokenTriangle(target).status).toBe('in'),
  },
  {
    reduce: reductions.independentSetToCrispTriangles,
    check: (target: Instance) => expectTypes(target, 'crisp', ['<', '>', '0']),
  },
])('states a largest independent set by $reduce.name', ({ reduce, check }) => {
  fc.assert(
    fc.property(fc.oneof(simpleGraphs(7), multigraphs(6, 2)), draws, (graph, draw) => {
      const reduction = reduce(graph);
      check(reduction.target);
      const worth = (set: Uint8Array) =>
        edgesOf(graph).some(([a, b]) => a !== b && set[a] + set[b] === 2)
          ? NaN
          : set.filter(Boolean).length;
      expectOptimum(
        reduction,
        draw,
        heaviestIndependentSet(graph, upTo(graph.nodeCount).fill(1)),
        worth,
      );
    }),
    RUNS,
  );
});

it('states three-colouring without a triangle of forbidden pairs', () => {
  const optima = new Set<number>();
  fc.assert(
    fc.property(fc.oneof(simpleGraphs(6), multigraphs(5, 3)), draws, (graph, draw) => {
      const reduction = reductions.colouringToCrispTriangles(graph);
      expectTypes(reduction.target, 'crisp', ['<', '>', '0']);
      const worth = (colours: ArrayLike<number>) =>
        edgesOf(graph).some(([a, b]) => a !== b && colours[a] === colours[b]) ? Infinity : 0;
      const best = Math.min(...assignments(graph.nodeCount, 3).map(worth));
      optima.add(best);
      expectOptimum(reduction, draw, best, worth);
    }),
    RUNS,
  );
  expect(optima.size).toBe(2);
});

it.each([
  {
    reduce: reductions.maxCutToZeroTriangles,
    scheme: 'max-csp',
    types: ['<', '>', '0'],
    most: 3,
  },
  { reduce: reductions.maxCutToOneTriangles, scheme: 'max-csp', types: ['<', '>', '1'], most: 1 },
  { reduce: reductions.maxCutToScaleneTriangles, scheme: 'order', types: ['△'], most: 9 },
] as const)('states a maximum cut in the type $types', ({ reduce, scheme, types, most }) => {
  fc.assert(
    fc.property(
      weighted(fc.oneof(simpleGraphs(6), multigraphs(4, 2)), fc.nat(most)),
      draws,
      (graph, draw) => {
        const reduction = reduce(graph);
        expectTypes(reduction.target, scheme, [...types]);
        expectMaxCut(graph, reduction, draw);
      },
    ),
    RUNS,
  );
});
