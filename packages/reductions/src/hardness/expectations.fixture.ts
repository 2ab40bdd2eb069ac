/** For tests: what a hardness reduction must keep, and the class that its target must be in. */
import { tabulate, type Instance } from '@vcsp/core';
import {
  complexityOf,
  findTriangleTypes,
  type TriangleScheme,
  type TriangleType,
} from '@vcsp/recognisers';
import { pairsOf, PairwiseOracle, tuples, type Draw } from '@vcsp/testkit';
import { expect } from 'vitest';
import type { ModelReduction } from '../building/relations';
import { solveTarget } from '../building/solve-target.fixture';
import { termsOf } from '../building/source-models';

export const RUNS = { numRuns: 80 };

/** Every way to give each of so many nodes one of `size` values. */
export function assignments(count: number, size = 2): number[][] {
  return tuples(Array<number>(count).fill(size));
}

/** By the census of triangles, in a set of types that the dichotomy calls hard. */
export function expectTypes(target: Instance, scheme: TriangleScheme, types: TriangleType[]): void {
  const census = findTriangleTypes(target);
  if (census.status !== 'in' || !census.structure.complete) throw new Error('no census');
  const found = census.structure.schemes.find((own) => own.scheme === scheme);
  expect(found?.examples.filter(({ type }) => !types.includes(type))).toEqual([]);
  expect(complexityOf(scheme, types)).toBe('np-hard');
}

/** `worth` prices a solution of the source, whose optimum is `best`. */
export function expectOptimum<Solution extends ArrayLike<number>>(
  reduction: ModelReduction<Solution>,
  draw: Draw,
  best: number,
  worth: (solution: Solution) => number,
): void {
  const { optimum, solution } = solveTarget(reduction, draw);
  expect([optimum, solution ? worth(solution) : Infinity]).toEqual([best, best]);
}

/** The costs of each triangle, from the least. */
export function trianglesOf(target: Instance): number[][] {
  const terms = termsOf(target).map(({ scope, weight }, term) => {
    const costs = [...tabulate(target.functions, target.terms.fn[term], scope.length)];
    return { kind: 'table' as const, scope: [...scope], weight, costs };
  });
  const oracle = new PairwiseOracle({ sizes: [...target.sizes], terms });
  return pairsOf(oracle.choices).flatMap(([p, q]) =>
    oracle.choices.flatMap((r) =>
      p[0] < q[0] && q[0] < r[0]
        ? [oracle.costsOf([p, q, r]).sort((a, b) => Number(a > b) - Number(a < b))]
        : [],
    ),
  );
}

export function expectOneTriangle(target: Instance, costs: number[]): void {
  const others = trianglesOf(target).filter(([least, middle]) => least < middle);
  expect(others.filter((triangle) => triangle.join() !== costs.join())).toEqual([]);
}
