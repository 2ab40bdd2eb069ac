/** The examples are from Cooper and Živný, "Tractable Triangles and Cross-Free Convexity in Discrete Optimisation". */
import { ModelBuilder } from '@vcsp/core';
import {
  countsOn,
  edgesOf,
  hasNestedOrder,
  isNestedOrder,
  matrixOf,
  nestedSets,
  pairsOf,
  simpleGraphs,
  state,
  transposeSets,
  upTo,
} from '@vcsp/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  recogniseBooleanPairs,
  recogniseCoNested,
  recogniseNarrow,
  recogniseNested,
} from '../index';

const build = (count: number, scopes: number[][]) =>
  state(countsOn(count, scopes), new ModelBuilder()).build();
const statuses = (count: number, scopes: number[][]) =>
  [recogniseNested, recogniseCoNested].map((recognise) => recognise(build(count, scopes)).status);

it.each([
  ['nested', recogniseNested],
  ['co-nested', recogniseCoNested],
] as const)('finds a %s order, or the first term that rules all out', (name, recognise) => {
  const seen = new Set<string>();
  const models = fc
    .nat(7)
    .chain((count) =>
      fc.tuple(
        fc.constant(count),
        fc.array(fc.subarray(upTo(count), { maxLength: Math.min(4, count) }), { maxLength: 8 }),
      ),
    );
  fc.assert(
    fc.property(models, ([count, scopes]) => {
      const circle = (some: number[][]) =>
        name === 'nested'
          ? ([count, some] as const)
          : ([some.length, transposeSets(count, some)] as const);
      const verdict = recognise(build(count, scopes));
      seen.add(verdict.status);
      if (verdict.status === 'in') {
        const [length, sets] = circle(scopes);
        expect([...verdict.structure.order.toSorted()]).toEqual(upTo(length));
        expect(isNestedOrder([...verdict.structure.order], sets)).toBe(true);
        return;
      }
      const term = 'term' in verdict.witness ? verdict.witness.term : NaN;
      const drawable = [term, term + 1].map((end) =>
        hasNestedOrder(...circle(scopes.slice(0, end))),
      );
      expect(drawable).toEqual([true, false]);
    }),
  );
  expect(seen.size).toBe(2);
});

it('agrees with Example 4.20, and finds Example 4.22 nested after all', () => {
  expect(
    statuses(4, [
      [0, 1],
      [1, 2],
      [1, 3],
    ]),
  ).toEqual(['in', 'in']);
  expect(
    statuses(6, [
      [0, 1, 2],
      [0, 3, 4],
      [1, 3, 5],
      [2, 4, 5],
    ]),
  ).toEqual(['out', 'out']);
  expect(
    statuses(4, [
      [0, 1],
      [1, 2],
      [0, 2],
      [1, 3],
    ]),
  ).toEqual(['in', 'in']);
  expect(statuses(4, pairsOf(upTo(4)))).toEqual(['out', 'out']);
});

it('plans every nested or co-nested model within little memory, however wide its terms', () => {
  const graphs = new Set<string>();
  fc.assert(
    fc.property(nestedSets(60, 30), (sets) => {
      const models = [build(60, sets), build(sets.length, transposeSets(60, sets))];
      expect([recogniseNested(models[0]).status, recogniseCoNested(models[1]).status]).toEqual([
        'in',
        'in',
      ]);
      for (const model of models) {
        const verdict = recogniseNarrow(model, { memoryLimit: 4 });
        if (verdict.status !== 'in') throw new Error(`the verdict is ${verdict.status}`);
        graphs.add(verdict.structure.graph);
      }
    }),
    { numRuns: 100 },
  );
  expect(graphs.size).toBe(2);
});

it('takes Boolean paths and cycles, which are nested, as Theorem 4.21 says', () => {
  fc.assert(
    fc.property(simpleGraphs(6), (graph) => {
      const model = build(
        graph.nodeCount,
        edgesOf(graph).map((edge) => [...edge]),
      );
      const fits = matrixOf(graph).every((row) => row.filter(Boolean).length <= 2);
      expect(recogniseBooleanPairs(model).status).toBe(fits ? 'in' : 'out');
      if (fits) expect(recogniseNested(model).status).toBe('in');
    }),
  );
});

it('says out only where no order can fit the memory', () => {
  expect(recogniseNarrow(build(40, pairsOf(upTo(40))))).toMatchObject({
    status: 'out',
    witness: { megabytes: 256 },
  });
  expect(recogniseNarrow(build(20, pairsOf(upTo(20))))).toMatchObject({
    structure: { width: 19, cells: 2 ** 20 - 1 },
  });
  expect(recogniseNarrow(build(20, pairsOf(upTo(20))), { memoryLimit: 6 }).status).toBe(
    'undecided',
  );
});
