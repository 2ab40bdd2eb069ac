import { ModelBuilder, type Instance } from '@vcsp/core';
import { recogniseCrossFree } from '@vcsp/recognisers';
import { draws, upTo, type Draw } from '@vcsp/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { ModelReduction } from '../building/relations';
import { termsOf } from '../building/source-models';
import * as reductions from '../index';
import {
  assignments,
  expectOneTriangle,
  expectOptimum,
  expectTypes,
  RUNS,
} from './expectations.fixture';

/** With empty, repeated and tautologous clauses. */
const formulas = (variables: number, clauses: number, width: number) =>
  fc.tuple(fc.integer({ min: 0, max: variables }), draws).map(([variableCount, draw]) => ({
    variableCount,
    clauses: upTo(draw(clauses + 1)).map(() =>
      upTo(variableCount > 0 && draw(20) > 0 ? width : 0).map(
        () => (1 + draw(variableCount)) * (2 * draw(2) - 1),
      ),
    ),
  }));
const holding = ({ clauses }: reductions.Cnf, truth: ArrayLike<number>) =>
  clauses.filter((clause) =>
    clause.some((literal) => truth[Math.abs(literal) - 1] === Number(literal > 0)),
  ).length;
function expectMaxSat(cnf: reductions.Cnf, reduction: ModelReduction<Uint8Array>, draw: Draw) {
  const worth = (truth: ArrayLike<number>) => holding(cnf, truth);
  expectOptimum(reduction, draw, Math.max(...assignments(cnf.variableCount).map(worth)), worth);
}

/** The same sets under other costs, or some of them. */
function recount(target: Instance, terms = termsOf(target), cost?: (count: number) => number) {
  const builder = new ModelBuilder();
  builder.numberedVariables(target.sizes);
  for (const term of terms) {
    if (term.kind !== 'counting') throw new Error('not a counting term');
    builder.count(
      term.values.flatMap((own, place) =>
        Array.from(own, (value) => [term.scope[place], value] as const),
      ),
      cost ?? term.costs,
    );
  }
  return recogniseCrossFree(builder.build()).status;
}

it.each([
  { reduce: reductions.max2SatToCliqueTriangles, scheme: 'max-csp', types: ['>', '0', '1'] },
  { reduce: reductions.max2SatToIsoscelesTriangles, scheme: 'order', types: ['>'] },
] as const)('states Max-2SAT in the type $types', ({ reduce, scheme, types }) => {
  fc.assert(
    fc.property(formulas(3, 4, 2), draws, (cnf, draw) => {
      const reduction = reduce(cnf);
      expectTypes(reduction.target, scheme, [...types]);
      fc.pre(reduction.target.sizes.length <= 17);
      expectMaxSat(cnf, reduction, draw);
    }),
    RUNS,
  );
});

it.each([
  [0, 1],
  [2, 5],
])('states Max-2SAT with one triangle of %i, %i and ∞ beside joint winners', (...costs) => {
  fc.assert(
    fc.property(formulas(3, 6, 2), draws, (cnf, draw) => {
      const reduction = reductions.max2SatToOneTriangle(cnf, { costs });
      expectOneTriangle(reduction.target, [...costs, Infinity]);
      expectMaxSat(cnf, reduction, draw);
    }),
    RUNS,
  );
});

it('states Max-2SAT by convex counts of at most two', () => {
  fc.assert(
    fc.property(formulas(4, 10, 2), draws, (cnf, draw) => {
      const reduction = reductions.max2SatToConvexCounts(cnf);
      for (const term of termsOf(reduction.target))
        expect([recount(reduction.target, [term]), term.scope.length <= 2]).toEqual(['in', true]);
      expectMaxSat(cnf, reduction, draw);
    }),
    RUNS,
  );
});

it('states 3SAT by laminar counts of at most three', () => {
  const optima = new Set<number>();
  fc.assert(
    fc.property(formulas(4, 14, 3), draws, (cnf, draw) => {
      const reduction = reductions.threeSatToLaminarCounts(cnf);
      const terms = termsOf(reduction.target);
      expect([
        recount(reduction.target, terms, (count) => count ** 2),
        terms.every(({ scope }) => scope.length <= 3),
      ]).toEqual(['in', true]);
      const worth = (truth: ArrayLike<number>) =>
        holding(cnf, truth) === cnf.clauses.length ? 0 : Infinity;
      const best = Math.min(...assignments(cnf.variableCount).map(worth));
      if (cnf.clauses.every(({ length }) => length > 0)) optima.add(best);
      expectOptimum(reduction, draw, best, worth);
    }),
    RUNS,
  );
  expect(optima.size).toBe(2);
});

it('refuses a clause that is too long, a wrong literal, and a result that is too large', () => {
  const reduce = (...clauses: number[][]) =>
    reductions.max2SatToCliqueTriangles({ variableCount: 3, clauses });
  expect(() => reduce([1], [1, 2, 3])).toThrow(
    'clause 2 has 3 literals; this reduction takes at most 2',
  );
  expect(() => reduce([4])).toThrow('clause 1 has 4, which is not a literal of 3 variables');
  expect(() => reduce(...Array<number[]>(100).fill([1, 2]))).toThrow('the result would hold');
});
